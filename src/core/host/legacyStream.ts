import { Queue } from "../containers/queue.js";
import { firstOf, stateOf } from "./emitter.js";
import { prematureClose, type NodeStream } from "./nodeStream.js";

/** Reads a stream that has no async iterator by its events. It flows only while a read waits. */
export async function* chunksOf<T>(stream: NodeStream<T>): AsyncGenerator<T> {
  const state = stateOf(stream);
  const chunks = new Queue<T>();
  stream.on("data", (chunk: T) => {
    if (!state.failure) chunks.push(chunk);
    stream.pause?.();
  });
  for (;;) {
    while (chunks.size > 0) yield chunks.take();
    if (state.failure) throw state.failure.error;
    if (state.hasEnded) return;
    if (state.isClosed || stream.destroyed) {
      // The error of a destroy comes a moment after it.
      await new Promise((resolve) => setTimeout(resolve));
      throw stateOf(stream).failure?.error ?? prematureClose();
    }
    // It ended before we saw it.
    if (stream.readable === false) return;
    const news = firstOf(stream, "data", "end", "error", "close");
    stream.resume?.();
    await news;
  }
}
