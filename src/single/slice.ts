import { runStep, runStepAsync } from "../core/engine/step.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { slicing } from "./internal/slices.js";

/**
 * Yield `count` items, starting at index `start`. With `step`, yield every `step`th item.
 *
 * @example
 * ```ts
 * [...single.slice("abcdefg", 1, 2)]; // => ["b", "c"]
 * [...single.slice("abcdefg", 1, undefined, 2)]; // => ["b", "d", "f"]
 * ```
 *
 * Unlike in `Array.prototype.slice`, the second number is a count, not an end index. To give an end
 * index, use `islice`. Reads nothing past the last item that it yields.
 */
export function slice<S extends Source>(
  data: S,
  start = 0,
  count = Infinity,
  step = 1,
): Generator<ItemOf<S>, void> {
  return runStep("single.slice", data, slicing(start, count, step));
}

/**
 * Like {@link slice}, for async sources.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(single.sliceAsync("abcd", 1, 2)); // => ["b", "c"]
 * ```
 */
export function sliceAsync<S extends AsyncSource>(
  data: S,
  start = 0,
  count = Infinity,
  step = 1,
): AsyncGenerator<AsyncItemOf<S>, void> {
  return runStepAsync("single.sliceAsync", data, slicing(start, count, step));
}
