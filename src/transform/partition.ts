import { checkFunction, checkSyncCallback } from "../core/arguments/checks.js";
import { readAll, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import type {
  AsyncItemOf,
  AsyncSource,
  IfIndistinct,
  ItemOf,
  Pair,
  Source,
} from "../core/types.js";

/**
 * Split the items into two arrays, `[matches, rest]`, by `predicate`. Both keep the input order. If
 * you pass a type guard, both types are narrowed.
 *
 * @example
 * ```ts
 * transform.partition([1, 2, 3, 4], (n) => n % 2 === 0); // => [[2, 4], [1, 3]]
 * ```
 */
export function partition<S extends Source, Kept extends ItemOf<S>>(
  data: S,
  predicate: ((item: ItemOf<S>) => item is Kept) & IfIndistinct<ItemOf<S>, Kept>,
): [Kept[], ItemOf<S>[]];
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
  checkSyncCallback("transform.partition", "predicate", predicate);
  return withItems("transform.partition", "data", data, (items) => {
    const [matches, rest]: Pair<ItemOf<S>[]> = [[], []];
    for (const item of items) (predicate(item) ? matches : rest).push(item);
    return [matches, rest];
  });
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
  predicate: ((item: AsyncItemOf<S>) => item is Kept) & IfIndistinct<AsyncItemOf<S>, Kept>,
): Promise<[Kept[], AsyncItemOf<S>[]]>;
export function partitionAsync<S extends AsyncSource, Kept extends AsyncItemOf<S>>(
  data: S,
  predicate: (item: AsyncItemOf<S>) => item is Kept,
): Promise<[Kept[], Exclude<AsyncItemOf<S>, Kept>[]]>;
export function partitionAsync<S extends AsyncSource>(
  data: S,
  predicate: (item: AsyncItemOf<S>) => unknown,
): Promise<Pair<AsyncItemOf<S>[]>>;
export async function partitionAsync<S extends AsyncSource>(
  data: S,
  predicate: (item: AsyncItemOf<S>) => unknown,
): Promise<Pair<AsyncItemOf<S>[]>> {
  checkFunction("transform.partitionAsync", "predicate", predicate);
  const input = openAsync("transform.partitionAsync", data);
  const [matches, rest]: Pair<AsyncItemOf<S>[]> = [[], []];
  await readAll(input, (item, isMatch) => (isMatch ? matches : rest).push(item), predicate);
  return [matches, rest];
}
