import { invalid } from "../core/arguments/checks.js";
import { openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource } from "../core/types.js";
import type { NodeByteTransform, NodeTransform, WebTransform } from "./internal/platform.js";
import { ThroughCursor } from "./internal/throughCursor.js";
import { isUnusedTransform, sidesOf } from "./internal/writers.js";

/**
 * Pass the items through a web `TransformStream`, such as `DecompressionStream`, or a Node
 * `Transform` or `Duplex`, such as zlib's or csv-parse's.
 *
 * @example
 * ```ts
 * import { createGunzip, gzipSync } from "node:zlib";
 *
 * const halves = [Uint8Array.of(0xc3), Uint8Array.of(0xa9)];
 * await transform.toArrayAsync(flow.through(halves, new TextDecoderStream())); // => ["é"]
 * await reduce.toTextAsync(flow.through([gzipSync("hi")], createGunzip())); // => "hi"
 * ```
 *
 * A transform can be used for only one run. Items are written to it one at a time, and only while
 * the consumer is waiting.
 *
 * If the source throws, the output that is ready is yielded before the error, and the transform is
 * aborted without being flushed. Stopping early closes both the source and the transform. So does
 * the end of the transform's output: any remaining input is not sent.
 *
 * Node's types do not say what a transform outputs. For zlib it is typed as bytes. For others, pass
 * a type argument, as in `stream.through<string[]>(parse())`.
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
  const expected = "an unused TransformStream or Node Transform";
  const refusal = () => invalid("flow.through", "transformStream", expected, transformStream);
  if (!isUnusedTransform(transformStream)) throw refusal();
  const input = openAsync("flow.through", data);
  const sides = sidesOf(transformStream);
  const output = openAsync("flow.through", sides.readable as AsyncSource);
  return new ThroughCursor(input, sides, output, refusal);
}
