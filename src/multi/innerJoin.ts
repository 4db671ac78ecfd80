import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { hashJoin, hashJoinAsync } from "./internal/hashJoin.js";

/**
 * Pair each item of `left` with each item of `right` that has the same key, in the order of `left`
 * and then of `right`. Reads and holds all of `right` first, then streams `left`, unless `right`
 * was empty. Each key is computed once, and keys are equal as in a `Map`, so `null` matches `null`.
 * To join on a tuple or a date, mark either key with {@link byValue}.
 *
 * @example
 * ```ts
 * const rows = multi.innerJoin([1, 2], ["a", "b"], (n) => n, (word) => word.length);
 * [...rows]; // => [[1, "a"], [1, "b"]]
 * ```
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
