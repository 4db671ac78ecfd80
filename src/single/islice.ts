import { checkCount, checkWhole, invalid } from "../core/arguments/checks.js";
import { runStep, runStepAsync, type Step } from "../core/engine/step.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { slicing } from "./internal/slices.js";

type Bound = number | null | undefined;

export type Bounds = [stop: Bound] | [start: Bound, stop: Bound, step?: Bound];

/**
 * Yield the items from index `start` up to, but not including, `stop`, like Python's `islice`. With
 * `step`, yield every `step`th of them. To give a number of items instead of an end index, use
 * `slice`.
 *
 * @example
 * ```ts
 * [...single.islice("abcdef", 2)]; // => ["a", "b"]
 * [...single.islice("abcdef", 2, 4)]; // => ["c", "d"]
 * [...single.islice("abcdef", 1, null, 2)]; // => ["b", "d", "f"]
 * ```
 *
 * If you pass only one number, it is `stop`. A `stop` of `undefined`, `null` or `Infinity` means no
 * end.
 *
 * It reads nothing past the last item that it yields. So, unlike in Python, **`islice(it, n, n)`
 * consumes nothing**, and it still closes `it`. To advance an iterator by `n` items and keep it
 * open, use `toCount(limit(borrow(it), n))`.
 */
export function islice<S extends Source>(data: S, ...bounds: Bounds): Generator<ItemOf<S>, void> {
  return runStep("single.islice", data, slicingBetween("single.islice", bounds));
}

/**
 * Like {@link islice}, for async sources.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(single.isliceAsync("abcd", 1, 3)); // => ["b", "c"]
 * ```
 */
export function isliceAsync<S extends AsyncSource>(
  data: S,
  ...bounds: Bounds
): AsyncGenerator<AsyncItemOf<S>, void> {
  return runStepAsync("single.isliceAsync", data, slicingBetween("single.isliceAsync", bounds));
}

function slicingBetween<T>(operation: string, bounds: Bounds): Step<T, T> {
  if (!(bounds.length > 0)) throw invalid(operation, "stop", "given", undefined);
  const all = bounds.length === 1 ? [0, bounds[0]] : bounds;
  const [start, stop, step] = [all[0] ?? 0, all[1] ?? Infinity, all[2] ?? 1];
  checkWhole(operation, "start", start);
  checkCount(operation, "stop", stop);
  checkWhole(operation, "step", step, 1);
  return slicing(start, Math.max(0, Math.ceil((stop - start) / step)), step);
}
