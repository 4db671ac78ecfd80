import { SKIP } from "../core/engine/markers.js";
import { runStep, runStepAsync, type Step } from "../core/engine/step.js";
import type { AsyncItemOf, AsyncSource, Callback, ItemOf, Source } from "../core/types.js";

/**
 * Yield the index of every item for which `predicate` is truthy. For only the first, use
 * `reduce.findIndex`.
 *
 * @example
 * ```ts
 * [...single.findIndices("abca", (letter) => letter === "a")]; // => [0, 3]
 * ```
 */
export function findIndices<S extends Source>(
  data: S,
  predicate: (item: ItemOf<S>) => unknown,
): Generator<number, void> {
  return runStep("single.findIndices", data, locating(predicate));
}

/**
 * Like {@link findIndices}, awaiting the predicate.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(single.findIndicesAsync([1, 5], async (n) => n > 1)); // => [1]
 * ```
 */
export function findIndicesAsync<S extends AsyncSource>(
  data: S,
  predicate: (item: AsyncItemOf<S>) => unknown,
): AsyncGenerator<number, void> {
  return runStepAsync("single.findIndicesAsync", data, locating(predicate));
}

function locating<T>(predicate: Callback<T>): Step<T, number> {
  let index = -1;
  return {
    check: (operation, checkCallback) => checkCallback(operation, "predicate", predicate),
    callback: predicate,
    accept(_, matches) {
      index++;
      return matches ? index : SKIP;
    },
  };
}
