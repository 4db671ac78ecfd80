import { SKIP } from "../core/engine/markers.js";
import { runStep, runStepAsync, type Step } from "../core/engine/step.js";
import type { AsyncItemOf, AsyncSource, Callback, ItemOf, Source } from "../core/types.js";

/**
 * Split the items into arrays, cutting before each item for which `predicate` is truthy. For
 * example, start a new log record at each line that has a timestamp.
 *
 * @example
 * ```ts
 * [...single.splitBefore([1, 0, 2, 0], (n) => n === 0)]; // => [[1], [0, 2], [0]]
 * ```
 *
 * No array is empty. Holds one array, and yields it after reading the first item of the next.
 */
export function splitBefore<S extends Source>(
  data: S,
  predicate: (item: ItemOf<S>) => unknown,
): Generator<ItemOf<S>[], void> {
  return runStep("single.splitBefore", data, splittingBefore(predicate));
}

/**
 * Like {@link splitBefore}, awaiting the predicate.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(single.splitBeforeAsync([1, 0], async (n) => n === 0)); // => [[1], [0]]
 * ```
 */
export function splitBeforeAsync<S extends AsyncSource>(
  data: S,
  predicate: (item: AsyncItemOf<S>) => unknown,
): AsyncGenerator<AsyncItemOf<S>[], void> {
  return runStepAsync("single.splitBeforeAsync", data, splittingBefore(predicate));
}

function splittingBefore<T>(predicate: Callback<T>): Step<T, T[]> {
  let part: T[] = [];
  return {
    check: (operation, checkCallback) => checkCallback(operation, "predicate", predicate),
    callback: predicate,
    accept(item, matches) {
      const finished = matches && part.length > 0 ? part : SKIP;
      if (matches) part = [];
      part.push(item);
      return finished;
    },
    flush: () => (part.length > 0 ? [part] : []),
  };
}
