import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { hashJoin, hashJoinAsync } from "./internal/hashJoin.js";

/**
 * Join two inputs by key, and keep every item of `left`, like SQL's `LEFT JOIN`. It yields the rows
 * of {@link innerJoin}, and `[item, undefined]` for an item that has no match.
 *
 * @example
 * ```ts
 * const rows = multi.leftJoin([1, 2], ["a", "b"], (n) => n, (word) => word.length);
 * [...rows]; // => [[1, "a"], [1, "b"], [2, undefined]]
 * ```
 *
 * Reads and holds all of `right` first, then streams `left`.
 */
export function leftJoin<L extends Source, R extends Source>(
  left: L,
  right: R,
  leftKey: (item: ItemOf<L>) => unknown,
  rightKey: (item: ItemOf<R>) => unknown,
): Generator<[ItemOf<L>, ItemOf<R> | undefined], void> {
  return hashJoin("multi.leftJoin", "left", [left, right], leftKey, rightKey);
}

/**
 * Like {@link leftJoin}, awaiting the keys.
 *
 * @example
 * ```ts
 * const rows = multi.leftJoinAsync([1, 2], "ab", async (n) => n, (word) => word.length);
 * await transform.toArrayAsync(rows); // => [[1, "a"], [1, "b"], [2, undefined]]
 * ```
 */
export function leftJoinAsync<L extends AsyncSource, R extends AsyncSource>(
  left: L,
  right: R,
  leftKey: (item: AsyncItemOf<L>) => unknown,
  rightKey: (item: AsyncItemOf<R>) => unknown,
): AsyncGenerator<[AsyncItemOf<L>, AsyncItemOf<R> | undefined], void> {
  return hashJoinAsync("multi.leftJoinAsync", "left", [left, right], leftKey, rightKey);
}
