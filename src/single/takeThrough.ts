import { runStep, runStepAsync, type Step } from "../core/engine/step.js";
import type { AsyncItemOf, AsyncSource, Callback, ItemOf, Source } from "../core/types.js";

/**
 * Yield items up to and including the first for which `isLast` is truthy, and read no further.
 *
 * @example
 * ```ts
 * [...single.takeThrough([1, 2, 5, 1], (n) => n > 3)]; // => [1, 2, 5]
 * ```
 */
export function takeThrough<S extends Source>(
  data: S,
  isLast: (item: ItemOf<S>) => unknown,
): Generator<ItemOf<S>, void> {
  return runStep("single.takeThrough", data, takingThrough(isLast));
}

/**
 * Like {@link takeThrough}, awaiting `isLast`.
 *
 * @example
 * ```ts
 * const results = single.takeThroughAsync([1, 5, 1], async (n) => n > 3);
 * await transform.toArrayAsync(results); // => [1, 5]
 * ```
 */
export function takeThroughAsync<S extends AsyncSource>(
  data: S,
  isLast: (item: AsyncItemOf<S>) => unknown,
): AsyncGenerator<AsyncItemOf<S>, void> {
  return runStepAsync("single.takeThroughAsync", data, takingThrough(isLast));
}

function takingThrough<T>(isLast: Callback<T>): Step<T, T> {
  let hasMatched = false;
  return {
    check: (operation, checkCallback) => checkCallback(operation, "isLast", isLast),
    isDone: () => hasMatched,
    callback: isLast,
    accept(item, matches) {
      hasMatched = Boolean(matches);
      return item;
    },
  };
}
