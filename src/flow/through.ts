import { invalid } from "../core/arguments/checks.js";
import type { Failure } from "../core/arguments/errors.js";
import type { AsyncCursor } from "../core/engine/async/cursor.js";
import { openAsync } from "../core/engine/async/open.js";
import { AsyncIteratorCursor } from "../core/engine/async/sources.js";
import type { Outcome } from "../core/engine/async/suspension.js";
import { isSkip, SKIP } from "../core/engine/markers.js";
import { deferRejection } from "../core/host/handOver.js";
import { asyncIteratorOf, isWebStream } from "../core/host/streams.js";
import type { AsyncItemOf, AsyncSource } from "../core/types.js";
import { now } from "./internal/alarm.js";
import { Feed } from "./internal/feed.js";
import { drop, FlowCursor } from "./internal/flowCursor.js";
import type { WebTransform, WebWriter } from "./internal/platform.js";

/**
 * Pass the items through a web `TransformStream`, such as `TextDecoderStream` or
 * `DecompressionStream`, which serves for one run only. Items are written one at a time, and only
 * while the consumer waits. A source's error comes after the output that is ready; the transform is
 * then aborted, not flushed.
 *
 * @example
 * ```ts
 * const halves = [Uint8Array.of(0xc3), Uint8Array.of(0xa9)];
 * await transform.toArrayAsync(flow.through(halves, new TextDecoderStream())); // => ["é"]
 * ```
 */
export function through<S extends AsyncSource, R>(
  data: S,
  transformStream: WebTransform<AsyncItemOf<S>, R>,
): AsyncGenerator<R, void> {
  const { readable, writable } = Object(transformStream) as typeof transformStream;
  if (!isWebStream(readable) || readable.locked || writable?.locked !== false) {
    throw invalid("flow.through", "transformStream", "an unused TransformStream", transformStream);
  }
  const input = openAsync("flow.through", data);
  const output = new AsyncIteratorCursor(asyncIteratorOf<R>(readable), "flow.through");
  return new ThroughCursor(input, writable.getWriter(), output);
}

class ThroughCursor<T, R> extends FlowCursor<R> {
  private readonly input: Feed<T>;
  private readonly output: Feed<R>;
  private isWriting = false;
  private writeFailure: Failure | undefined = undefined;
  /** A web stream cannot tell whether it has output ready, so after a failure it gets one turn. */
  private readonly lastCall = this.alarm(() => this.interrupt(this.failure?.error));

  constructor(
    input: AsyncCursor<T>,
    private readonly writer: WebWriter<T>,
    output: AsyncCursor<R>,
  ) {
    super([input]);
    this.input = new Feed(this, input);
    this.output = new Feed(this, output, () => {
      this.lastCall.clear();
      this.wake();
    });
  }

  private get failure(): Failure | undefined {
    return this.input.failure ?? this.writeFailure;
  }

  protected poll(): Outcome<R> {
    const { input, writer } = this;
    const outcome = this.output.pull();
    if (!isSkip(outcome)) return outcome;
    if (!this.isWriting && !this.failure) {
      if (input.read()) this.track(writer.write(input.take()));
      else if (input.isOver && !input.failure) this.track(writer.close());
    }
    if (this.failure) this.lastCall.set(now());
    return SKIP;
  }

  protected override release(): Promise<void> {
    void drop(this.output.input);
    deferRejection(this.writer.abort());
    return super.release();
  }

  private track(writing: Promise<void>): void {
    this.isWriting = true;
    void writing
      .then(
        // Nothing is written after the close.
        () => (this.isWriting = this.input.isOver),
        (error: unknown) => (this.writeFailure = { error }),
      )
      .then(this.wake);
  }
}
