import { checkFunction } from "../core/arguments/checks.js";
import { runFold, runFoldAsync, type Fold } from "../core/engine/async/loop.js";
import type { AsyncItemOf, AsyncSource, Callback, ItemOf, Pair, Source } from "../core/types.js";

/**
 * Sort the items into two arrays, `[matches, rest]`, each in input order. A type guard narrows both.
 *
 * @example
 * ```ts
 * transform.partition([1, 2, 3, 4], (n) => n % 2 === 0); // => [[2, 4], [1, 3]]
 * ```
 */
export function partition<S extends Source, Kept extends ItemOf<S>>(
  data: S,
  predicate: (item: ItemOf<S>) => item is Kept,
): [Kept[], Exclude<ItemOf<S>, Kept>[]];
export function partition<S extends Source>(
  data: S,
  predicate: (item: ItemOf<S>) => unknown,
): Pair<ItemOf<S>[]>;
export function partition<S extends Source>(
  data: S,
  predicate: (item: ItemOf<S>) => unknown,
): Pair<ItemOf<S>[]> {
  return runFold("transform.partition", data, partitioning(predicate));
}

/**
 * Like {@link partition}, awaiting the predicate.
 *
 * @example
 * ```ts
 * await transform.partitionAsync([1, 2, 3], async (n) => n > 1); // => [[2, 3], [1]]
 * ```
 */
export function partitionAsync<S extends AsyncSource, Kept extends AsyncItemOf<S>>(
  data: S,
  predicate: (item: AsyncItemOf<S>) => item is Kept,
): Promise<[Kept[], Exclude<AsyncItemOf<S>, Kept>[]]>;
export function partitionAsync<S extends AsyncSource>(
  data: S,
  predicate: (item: AsyncItemOf<S>) => unknown,
): Promise<Pair<AsyncItemOf<S>[]>>;
export function partitionAsync<S extends AsyncSource>(
  data: S,
  predicate: (item: AsyncItemOf<S>) => unknown,
): Promise<Pair<AsyncItemOf<S>[]>> {
  return runFoldAsync("transform.partitionAsync", data, partitioning(predicate));
}

function partitioning<T>(predicate: Callback<T>): Fold<T, Pair<T[]>> {
  const matches: T[] = [];
  const rest: T[] = [];
  return {
    check: (operation) => checkFunction(operation, "predicate", predicate),
    ask: predicate,
    accept: (item, isMatch) => (isMatch ? matches : rest).push(item),
    result: () => [matches, rest],
  };
}
