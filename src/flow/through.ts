import { invalid } from "../core/arguments/checks.js";
import type { Failure } from "../core/arguments/errors.js";
import type { AsyncCursor } from "../core/engine/async/cursor.js";
import { openAsync } from "../core/engine/async/open.js";
import type { Outcome } from "../core/engine/async/suspension.js";
import { isSkip, SKIP } from "../core/engine/markers.js";
import { deferRejection } from "../core/host/handOver.js";
import type { AsyncItemOf, AsyncSource } from "../core/types.js";
import { now } from "./internal/clock.js";
import { Feed } from "./internal/feed.js";
import { drop, FlowCursor } from "./internal/flowCursor.js";
import type {
  NodeByteTransform,
  NodeTransform,
  WebTransform,
  WebWriter,
} from "./internal/platform.js";
import { isUnusedTransform, sidesOf } from "./internal/writers.js";

/**
 * Pass the items through a web `TransformStream`, such as `DecompressionStream`, or a Node
 * `Transform` or `Duplex`, such as zlib's or csv-parse's. Either serves for one run only. Items are
 * written one at a time, and only while the consumer waits. A source's error comes after the output
 * that is ready; the transform is then aborted, not flushed. Stopping closes both.
 *
 * Node's types do not say what a transform gives. It is bytes for zlib's; for others, name it, as in
 * `stream.through<string[]>(parse())`.
 *
 * @example
 * ```ts
 * import { createGunzip, gzipSync } from "node:zlib";
 *
 * const halves = [Uint8Array.of(0xc3), Uint8Array.of(0xa9)];
 * await transform.toArrayAsync(flow.through(halves, new TextDecoderStream())); // => ["é"]
 * await reduce.toTextAsync(flow.through([gzipSync("hi")], createGunzip())); // => "hi"
 * ```
 */
export function through<S extends AsyncSource, R>(
  data: S,
  transformStream: WebTransform<AsyncItemOf<S>, R>,
): AsyncGenerator<R, void>;
export function through(
  data: AsyncSource,
  transformStream: NodeByteTransform,
): AsyncGenerator<Uint8Array, void>;
export function through<R = unknown>(
  data: AsyncSource,
  transformStream: NodeTransform,
): AsyncGenerator<R, void>;
// Once more, since `Parameters`, `call` and `bind` see only the last overload.
export function through<S extends AsyncSource, R>(
  data: S,
  transformStream: WebTransform<AsyncItemOf<S>, R>,
): AsyncGenerator<R, void>;
export function through(
  data: AsyncSource,
  transformStream: unknown,
): AsyncGenerator<unknown, void> {
  if (!isUnusedTransform(transformStream)) {
    throw invalid(
      "flow.through",
      "transformStream",
      "an unused TransformStream or Node Transform",
      transformStream,
    );
  }
  const input = openAsync("flow.through", data);
  const { writer, readable } = sidesOf(transformStream);
  return new ThroughCursor(input, writer, openAsync("flow.through", readable as AsyncSource));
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
    if (this.failure) {
      this.lastCall.set(now());
      this.lastCall.hurry();
    }
    return SKIP;
  }

  protected override release(): Promise<void> {
    const reason = this.failure ? this.failure.error : this.closeReason;
    void drop(this.output.input, reason);
    deferRejection(this.writer.abort(reason));
    this.writer.releaseLock();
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
