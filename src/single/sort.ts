import { checkOptionalFunction } from "../core/arguments/checks.js";
import { runStep, runStepAsync } from "../core/engine/runStep.js";
import { afterAll, type Step } from "../core/engine/step.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { defaultOrderOf, type Comparator } from "../core/values/order.js";

/**
 * Sort the items, stably. Reads and holds the whole input. To sort by a key, use `sortBy`.
 *
 * The default order is by value where all items are numbers, bigints or dates, with `NaN` last.
 * Otherwise it is by text, as in `Array.prototype.sort`. As there, `undefined` always goes last and
 * is not shown to `comparator`.
 *
 * @example
 * ```ts
 * [...single.sort([10, 9, 1])]; // => [1, 9, 10]
 * [...single.sort([10, 9, 1], (a, b) => b - a)]; // => [10, 9, 1]
 * ```
 */
export function sort<S extends Source>(
  data: S,
  comparator?: Comparator<ItemOf<S>>,
): Generator<ItemOf<S>, void> {
  return runStep("single.sort", data, sorting(comparator));
}

/**
 * Like {@link sort}, for async sources. The comparator is not awaited.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(single.sortAsync([Promise.resolve(10), 9])); // => [9, 10]
 * ```
 */
export function sortAsync<S extends AsyncSource>(
  data: S,
  comparator?: Comparator<AsyncItemOf<S>>,
): AsyncGenerator<AsyncItemOf<S>, void> {
  return runStepAsync("single.sortAsync", data, sorting(comparator));
}

function sorting<T>(comparator: Comparator<T> | undefined): Step<T, T> {
  return {
    ...afterAll((items: T[]) => items.sort(comparator ?? defaultOrderOf(items))),
    check: (operation) => checkOptionalFunction(operation, "comparator", comparator),
  };
}
