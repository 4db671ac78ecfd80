import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { hashJoin, hashJoinAsync } from "./internal/hashJoin.js";

/** A row of a full join. At most one side is missing. */
export type FullRow<L, R> = [L, R | undefined] | [undefined, R];

/**
 * Join two inputs by key, and keep the unmatched items of both, like SQL's `FULL JOIN`.
 *
 * @example
 * ```ts
 * const rows = multi.fullJoin([1, 2], ["a", "bcd"], (n) => n, (word) => word.length);
 * [...rows]; // => [[1, "a"], [2, undefined], [undefined, "bcd"]]
 * ```
 *
 * It first yields the rows of {@link leftJoin}, and then `[undefined, item]` for each unmatched
 * item of `right`, in order. Reads and holds all of `right` first, then streams `left`. If both
 * inputs are sorted, `mergeJoin` holds only one item of each.
 */
export function fullJoin<L extends Source, R extends Source>(
  left: L,
  right: R,
  leftKey: (item: ItemOf<L>) => unknown,
  rightKey: (item: ItemOf<R>) => unknown,
): Generator<FullRow<ItemOf<L>, ItemOf<R>>, void> {
  return hashJoin("multi.fullJoin", "full", [left, right], leftKey, rightKey);
}

/**
 * Like {@link fullJoin}, awaiting the keys.
 *
 * @example
 * ```ts
 * const rows = multi.fullJoinAsync([1], [2], async (n) => n, (n) => n);
 * await transform.toArrayAsync(rows); // => [[1, undefined], [undefined, 2]]
 * ```
 */
export function fullJoinAsync<L extends AsyncSource, R extends AsyncSource>(
  left: L,
  right: R,
  leftKey: (item: AsyncItemOf<L>) => unknown,
  rightKey: (item: AsyncItemOf<R>) => unknown,
): AsyncGenerator<FullRow<AsyncItemOf<L>, AsyncItemOf<R>>, void> {
  return hashJoinAsync("multi.fullJoinAsync", "full", [left, right], leftKey, rightKey);
}
