import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { hashJoin, hashJoinAsync } from "./internal/hashJoin.js";

/**
 * Yield `[item, matches]` for each item of `left`, where `matches` is a new array of the items of
 * `right` with the same key. For one row per match, use {@link innerJoin}.
 *
 * @example
 * ```ts
 * const rows = multi.groupJoin([1, 2], ["a", "b"], (n) => n, (word) => word.length);
 * [...rows]; // => [[1, ["a", "b"]], [2, []]]
 * ```
 *
 * Reads and holds all of `right` first, then streams `left`.
 */
export function groupJoin<L extends Source, R extends Source>(
  left: L,
  right: R,
  leftKey: (item: ItemOf<L>) => unknown,
  rightKey: (item: ItemOf<R>) => unknown,
): Generator<[ItemOf<L>, ItemOf<R>[]], void> {
  return hashJoin("multi.groupJoin", "group", [left, right], leftKey, rightKey);
}

/**
 * Like {@link groupJoin}, awaiting the keys.
 *
 * @example
 * ```ts
 * const rows = multi.groupJoinAsync([1, 2], "ab", async (n) => n, (word) => word.length);
 * await transform.toArrayAsync(rows); // => [[1, ["a", "b"]], [2, []]]
 * ```
 */
export function groupJoinAsync<L extends AsyncSource, R extends AsyncSource>(
  left: L,
  right: R,
  leftKey: (item: AsyncItemOf<L>) => unknown,
  rightKey: (item: AsyncItemOf<R>) => unknown,
): AsyncGenerator<[AsyncItemOf<L>, AsyncItemOf<R>[]], void> {
  return hashJoinAsync("multi.groupJoinAsync", "group", [left, right], leftKey, rightKey);
}
