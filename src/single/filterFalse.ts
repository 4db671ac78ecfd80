import { SKIP } from "../core/engine/markers.js";
import { runStep, runStepAsync, type Step } from "../core/engine/step.js";
import type {
  AsyncItemOf,
  AsyncSource,
  Callback,
  IfIndistinct,
  ItemOf,
  Source,
} from "../core/types.js";

/**
 * Drop the items for which `predicate` is truthy. If you pass a type guard, its type is excluded
 * from the item type.
 *
 * @example
 * ```ts
 * [...single.filterFalse([1, 2, 3, 4], (n) => n % 2 === 0)]; // => [1, 3]
 * ```
 */
export function filterFalse<S extends Source, Dropped extends ItemOf<S>>(
  data: S,
  predicate: ((item: ItemOf<S>) => item is Dropped) & IfIndistinct<ItemOf<S>, Dropped>,
): Generator<ItemOf<S>, void>;
export function filterFalse<S extends Source, Dropped extends ItemOf<S>>(
  data: S,
  predicate: (item: ItemOf<S>) => item is Dropped,
): Generator<Exclude<ItemOf<S>, Dropped>, void>;
export function filterFalse<S extends Source>(
  data: S,
  predicate: (item: ItemOf<S>) => unknown,
): Generator<ItemOf<S>, void>;
export function filterFalse<S extends Source>(
  data: S,
  predicate: (item: ItemOf<S>) => unknown,
): Generator<ItemOf<S>, void> {
  return runStep("single.filterFalse", data, rejecting(predicate));
}

/**
 * Like {@link filterFalse}, awaiting the predicate.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(single.filterFalseAsync([1, 2, 3], async (n) => n > 1)); // => [1]
 * ```
 */
export function filterFalseAsync<S extends AsyncSource, Dropped extends AsyncItemOf<S>>(
  data: S,
  predicate: ((item: AsyncItemOf<S>) => item is Dropped) & IfIndistinct<AsyncItemOf<S>, Dropped>,
): AsyncGenerator<AsyncItemOf<S>, void>;
export function filterFalseAsync<S extends AsyncSource, Dropped extends AsyncItemOf<S>>(
  data: S,
  predicate: (item: AsyncItemOf<S>) => item is Dropped,
): AsyncGenerator<Exclude<AsyncItemOf<S>, Dropped>, void>;
export function filterFalseAsync<S extends AsyncSource>(
  data: S,
  predicate: (item: AsyncItemOf<S>) => unknown,
): AsyncGenerator<AsyncItemOf<S>, void>;
export function filterFalseAsync<S extends AsyncSource>(
  data: S,
  predicate: (item: AsyncItemOf<S>) => unknown,
): AsyncGenerator<AsyncItemOf<S>, void> {
  return runStepAsync("single.filterFalseAsync", data, rejecting(predicate));
}

function rejecting<T>(predicate: Callback<T>): Step<T, T> {
  return {
    check: (operation, checkCallback) => checkCallback(operation, "predicate", predicate),
    callback: predicate,
    accept: (item, matches) => (matches ? SKIP : item),
  };
}
