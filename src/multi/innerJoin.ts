import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { hashJoin, hashJoinAsync } from "./internal/hashJoin.js";

/**
 * Join two inputs by key, like SQL's `INNER JOIN`. Yields `[leftItem, rightItem]` for every two
 * items whose keys are equal.
 *
 * @example
 * ```ts
 * const rows = multi.innerJoin([1, 2], ["a", "b"], (n) => n, (word) => word.length);
 * [...rows]; // => [[1, "a"], [1, "b"]]
 * ```
 *
 * Rows are in the order of `left`, and then of `right`. Each key is computed once. Keys are
 * compared as in a `Map`, so `null` matches `null`, unlike in SQL. To join on an array or a date,
 * wrap either key callback in {@link byValue}.
 *
 * Reads and holds all of `right` first, then streams `left`. If `right` is empty, `left` is not
 * read.
 */
export function innerJoin<L extends Source, R extends Source>(
  left: L,
  right: R,
  leftKey: (item: ItemOf<L>) => unknown,
  rightKey: (item: ItemOf<R>) => unknown,
): Generator<[ItemOf<L>, ItemOf<R>], void> {
  return hashJoin("multi.innerJoin", "inner", [left, right], leftKey, rightKey);
}

/**
 * Like {@link innerJoin}, awaiting the keys.
 *
 * @example
 * ```ts
 * const rows = multi.innerJoinAsync([1, 2], "ab", async (n) => n, (word) => word.length);
 * await transform.toArrayAsync(rows); // => [[1, "a"], [1, "b"]]
 * ```
 */
export function innerJoinAsync<L extends AsyncSource, R extends AsyncSource>(
  left: L,
  right: R,
  leftKey: (item: AsyncItemOf<L>) => unknown,
  rightKey: (item: AsyncItemOf<R>) => unknown,
): AsyncGenerator<[AsyncItemOf<L>, AsyncItemOf<R>], void> {
  return hashJoinAsync("multi.innerJoinAsync", "inner", [left, right], leftKey, rightKey);
}
