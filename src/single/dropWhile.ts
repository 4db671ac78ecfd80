import { SKIP } from "../core/engine/markers.js";
import { runStep, runStepAsync, type Step } from "../core/engine/step.js";
import type { AsyncItemOf, AsyncSource, Callback, ItemOf, Source } from "../core/types.js";

/**
 * Skip items while `predicate` is truthy, then yield all the rest. After its first falsy result,
 * `predicate` is not called again.
 *
 * @example
 * ```ts
 * [...single.dropWhile([1, 2, 5, 1], (n) => n < 3)]; // => [5, 1]
 * ```
 */
export function dropWhile<S extends Source>(
  data: S,
  predicate: (item: ItemOf<S>) => unknown,
): Generator<ItemOf<S>, void> {
  return runStep("single.dropWhile", data, droppingWhile(predicate));
}

/**
 * Like {@link dropWhile}, awaiting the predicate.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(single.dropWhileAsync([1, 5, 1], async (n) => n < 3)); // => [5, 1]
 * ```
 */
export function dropWhileAsync<S extends AsyncSource>(
  data: S,
  predicate: (item: AsyncItemOf<S>) => unknown,
): AsyncGenerator<AsyncItemOf<S>, void> {
  return runStepAsync("single.dropWhileAsync", data, droppingWhile(predicate));
}

function droppingWhile<T>(predicate: Callback<T>): Step<T, T> {
  let isDropping = true;
  return {
    check: (operation, checkCallback) => checkCallback(operation, "predicate", predicate),
    callback: (item) => isDropping && predicate(item),
    accept(item, matches) {
      isDropping = Boolean(matches);
      return isDropping ? SKIP : item;
    },
  };
}
