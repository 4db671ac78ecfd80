import { Queue } from "../containers/queue.js";
import { listen, stateOf } from "./emitter.js";
import { prematureClose, type NodeStream } from "./nodeStream.js";

const PAUSE_AT = 16;

/** Reads a stream that has no async iterator by its events. */
export async function* chunksOf<T>(stream: NodeStream<T>): AsyncGenerator<T> {
  const state = stateOf(stream);
  const chunks = new Queue<T>();
  let wake = (): void => {};
  const onEvent = (): void => wake();
  const data = (chunk: T): void => {
    if (!state.failure) chunks.push(chunk);
    if (chunks.size >= PAUSE_AT) stream.pause();
    wake();
  };
  listen(stream, { data, end: onEvent, error: onEvent, close: onEvent });
  for (;;) {
    while (chunks.size > 0) yield chunks.take();
    if (state.failure) throw state.failure.error;
    if (state.hasEnded) return;
    if (state.isClosed || stream.destroyed) {
      // The error of a destroy comes a moment after it.
      await new Promise((resolve) => setTimeout(resolve));
      const { failure } = stateOf(stream);
      throw failure ? failure.error : prematureClose();
    }
    // It ended before we saw it.
    if (stream.readable === false) return;
    await new Promise<void>((resolve) => {
      wake = resolve;
      stream.resume();
    });
  }
}
