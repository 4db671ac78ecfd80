import { invalid } from "../core/arguments/checks.js";
import { openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource } from "../core/types.js";
import type { NodeByteTransform, NodeTransform, WebTransform } from "./internal/platform.js";
import { ThroughCursor } from "./internal/throughCursor.js";
import { isUnusedTransform, sidesOf } from "./internal/writers.js";

/**
 * Pass the items through a web `TransformStream`, such as `DecompressionStream`, or a Node
 * `Transform` or `Duplex`, such as zlib's or csv-parse's. Either serves for one run only. Items are
 * written one at a time, and only while the consumer waits. A source's error comes after the output
 * that is ready; the transform is then aborted, not flushed. Stopping closes both, and so does the
 * end of the output: if that comes first, the rest of the input is not sent.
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
  const expected = "an unused TransformStream or Node Transform";
  const refusal = () => invalid("flow.through", "transformStream", expected, transformStream);
  if (!isUnusedTransform(transformStream)) throw refusal();
  const input = openAsync("flow.through", data);
  const sides = sidesOf(transformStream);
  const output = openAsync("flow.through", sides.readable as AsyncSource);
  return new ThroughCursor(input, sides, output, refusal);
}
