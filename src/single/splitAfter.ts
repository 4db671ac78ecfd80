import { SKIP } from "../core/engine/markers.js";
import { runStep, runStepAsync, type Step } from "../core/engine/step.js";
import type { AsyncItemOf, AsyncSource, Callback, ItemOf, Source } from "../core/types.js";

/**
 * Split the items into arrays, cutting after each item for which `predicate` is truthy. No array is
 * empty. Holds one array at a time.
 *
 * @example
 * ```ts
 * [...single.splitAfter([1, 0, 2, 0], (n) => n === 0)]; // => [[1, 0], [2, 0]]
 * ```
 */
export function splitAfter<S extends Source>(
  data: S,
  predicate: (item: ItemOf<S>) => unknown,
): Generator<ItemOf<S>[], void> {
  return runStep("single.splitAfter", data, splittingAfter(predicate));
}

/**
 * Like {@link splitAfter}, awaiting the predicate.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(single.splitAfterAsync([0, 1], async (n) => n === 0)); // => [[0], [1]]
 * ```
 */
export function splitAfterAsync<S extends AsyncSource>(
  data: S,
  predicate: (item: AsyncItemOf<S>) => unknown,
): AsyncGenerator<AsyncItemOf<S>[], void> {
  return runStepAsync("single.splitAfterAsync", data, splittingAfter(predicate));
}

function splittingAfter<T>(predicate: Callback<T>): Step<T, T[]> {
  let part: T[] = [];
  return {
    check: (operation, checkCallback) => checkCallback(operation, "predicate", predicate),
    callback: predicate,
    accept(item, matches) {
      const current = part;
      current.push(item);
      if (matches) part = [];
      return matches ? current : SKIP;
    },
    flush: () => (part.length > 0 ? [part] : []),
  };
}
