import { SKIP } from "../core/engine/markers.js";
import { runStep, runStepAsync, type Step } from "../core/engine/step.js";
import type { AsyncItemOf, AsyncSource, Callback, ItemOf, Source } from "../core/types.js";
import { changeTestFor } from "../core/values/byValue.js";

/**
 * Remove consecutive duplicates, keeping the first of each run. With `compareBy`, it compares the
 * keys that this returns. Holds one key. To get the runs themselves, use `single.groupConsecutive`.
 *
 * @example
 * ```ts
 * [...set.distinctConsecutive([1, 1, 2, 2, 1])]; // => [1, 2, 1]
 * ```
 */
export function distinctConsecutive<S extends Source>(
  data: S,
  compareBy?: (item: ItemOf<S>) => unknown,
): Generator<ItemOf<S>, void> {
  return runStep("set.distinctConsecutive", data, keepingChanges(compareBy));
}

/**
 * Like {@link distinctConsecutive}, awaiting `compareBy`.
 *
 * @example
 * ```ts
 * const result = set.distinctConsecutiveAsync([1, 3, 2, 5], async (n) => n % 2);
 * await transform.toArrayAsync(result); // => [1, 2, 5]
 * ```
 */
export function distinctConsecutiveAsync<S extends AsyncSource>(
  data: S,
  compareBy?: (item: AsyncItemOf<S>) => unknown,
): AsyncGenerator<AsyncItemOf<S>, void> {
  return runStepAsync("set.distinctConsecutiveAsync", data, keepingChanges(compareBy));
}

function keepingChanges<T>(compareBy: Callback<T> | undefined): Step<T, T> {
  const isChange = changeTestFor(compareBy);
  return {
    check: (operation, checkCallback) =>
      compareBy === undefined || checkCallback(operation, "compareBy", compareBy),
    callback: compareBy,
    accept: (item, key) => (isChange(key) ? item : SKIP),
  };
}
