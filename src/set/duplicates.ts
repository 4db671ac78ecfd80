import { addIfNew, setFor } from "../core/containers/keyed.js";
import { SKIP } from "../core/engine/markers.js";
import { runStep, runStepAsync, type Step } from "../core/engine/step.js";
import type { AsyncItemOf, AsyncSource, Callback, ItemOf, Source } from "../core/types.js";

/**
 * Yield every item that is equal to an earlier one. With `compareBy`, it compares the keys that
 * this returns. Holds every key. To get each repeated item only once, pass the result to
 * {@link distinct}.
 *
 * @example
 * ```ts
 * [...set.duplicates([1, 2, 1, 1, 2])]; // => [1, 1, 2]
 * ```
 */
export function duplicates<S extends Source>(
  data: S,
  compareBy?: (item: ItemOf<S>) => unknown,
): Generator<ItemOf<S>, void> {
  return runStep("set.duplicates", data, keepingRepeats(compareBy));
}

/**
 * Like {@link duplicates}, awaiting `compareBy`.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(set.duplicatesAsync([1, 2, 3], async (n) => n % 2)); // => [3]
 * ```
 */
export function duplicatesAsync<S extends AsyncSource>(
  data: S,
  compareBy?: (item: AsyncItemOf<S>) => unknown,
): AsyncGenerator<AsyncItemOf<S>, void> {
  return runStepAsync("set.duplicatesAsync", data, keepingRepeats(compareBy));
}

function keepingRepeats<T>(compareBy: Callback<T> | undefined): Step<T, T> {
  const seen = setFor(compareBy);
  return {
    check: (operation, checkCallback) =>
      compareBy === undefined || checkCallback(operation, "compareBy", compareBy),
    callback: compareBy,
    accept: (item, key) => (addIfNew(seen, key) ? SKIP : item),
  };
}
