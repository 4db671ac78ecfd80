import { SKIP } from "../core/engine/markers.js";
import { runStep, runStepAsync, type Step } from "../core/engine/step.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

/**
 * Split the items into arrays, cutting between two neighbours if `isBoundary(previous, next)` is
 * truthy.
 *
 * @example
 * ```ts
 * [...single.splitWhen([1, 2, 4, 5], (previous, next) => next > previous + 1)]; // => [[1, 2], [4, 5]]
 * ```
 *
 * No array is empty. Holds one array, and yields it after reading the first item of the next.
 */
export function splitWhen<S extends Source>(
  data: S,
  isBoundary: (previous: ItemOf<S>, next: ItemOf<S>) => unknown,
): Generator<ItemOf<S>[], void> {
  return runStep("single.splitWhen", data, splittingWhen(isBoundary));
}

/**
 * Like {@link splitWhen}, awaiting `isBoundary`.
 *
 * @example
 * ```ts
 * const results = single.splitWhenAsync([1, 2, 1], async (a, b) => b < a);
 * await transform.toArrayAsync(results); // => [[1, 2], [1]]
 * ```
 */
export function splitWhenAsync<S extends AsyncSource>(
  data: S,
  isBoundary: (previous: AsyncItemOf<S>, next: AsyncItemOf<S>) => unknown,
): AsyncGenerator<AsyncItemOf<S>[], void> {
  return runStepAsync("single.splitWhenAsync", data, splittingWhen(isBoundary));
}

function splittingWhen<T>(isBoundary: (previous: T, next: T) => unknown): Step<T, T[]> {
  let part: T[] = [];
  return {
    check: (operation, checkCallback) => checkCallback(operation, "isBoundary", isBoundary),
    callback: (item) => part.length > 0 && isBoundary(part.at(-1) as T, item),
    accept(item, cuts) {
      const current = part;
      if (cuts) part = [];
      part.push(item);
      return cuts ? current : SKIP;
    },
    flush: () => (part.length > 0 ? [part] : []),
  };
}
