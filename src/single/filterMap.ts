import { checkFunction } from "../core/arguments/checks.js";
import { SKIP } from "../core/engine/markers.js";
import { runStep, runStepAsync, type Step } from "../core/engine/step.js";
import type { AsyncItemOf, AsyncSource, Callback, ItemOf, Source } from "../core/types.js";

/**
 * Map the items, and drop the results that are `null` or `undefined`. Other falsy results, such as
 * `0` and `""`, are kept.
 *
 * @example
 * ```ts
 * const stock = new Map([["tea", 0], ["jam", 4]]);
 * [...single.filterMap(["tea", "ham", "jam"], (name) => stock.get(name))]; // => [0, 4]
 * ```
 */
export function filterMap<S extends Source, R>(
  data: S,
  mapper: (item: ItemOf<S>) => R,
): Generator<NonNullable<R>, void> {
  return runStep("single.filterMap", data, keepingResults(mapper as Callback<ItemOf<S>, R>));
}

/**
 * Like {@link filterMap}, awaiting the mapper.
 *
 * @example
 * ```ts
 * const results = single.filterMapAsync([1, 2], async (n) => (n > 1 ? n * 10 : null));
 * await transform.toArrayAsync(results); // => [20]
 * ```
 */
export function filterMapAsync<S extends AsyncSource, R>(
  data: S,
  mapper: (item: AsyncItemOf<S>) => R,
): AsyncGenerator<NonNullable<Awaited<R>>, void> {
  const step = keepingResults(mapper as Callback<AsyncItemOf<S>, Awaited<R>>);
  return runStepAsync("single.filterMapAsync", data, step);
}

function keepingResults<T, R>(mapper: Callback<T, R>): Step<T, NonNullable<R>, R> {
  return {
    check: (operation) => checkFunction(operation, "mapper", mapper),
    callback: mapper,
    accept: (_, mapped) => mapped ?? SKIP,
  };
}
