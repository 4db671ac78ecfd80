import { runFold, runFoldAsync } from "../core/engine/async/loop.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { searching } from "./searching.js";

/**
 * Read all items and return the index of the last for which `predicate` is truthy, or -1. The
 * predicate sees every item, from first to last.
 *
 * @example
 * ```ts
 * reduce.findLastIndex([1, 4, 6, 7], (n) => n % 2 === 0); // => 2
 * ```
 */
export function findLastIndex<S extends Source>(
  data: S,
  predicate: (item: ItemOf<S>) => unknown,
): number {
  return runFold("reduce.findLastIndex", data, searching("last", "index", predicate));
}

/**
 * Like {@link findLastIndex}, awaiting the predicate.
 *
 * @example
 * ```ts
 * await reduce.findLastIndexAsync([1, 4, 6, 7], async (n) => n % 2 === 0); // => 2
 * ```
 */
export function findLastIndexAsync<S extends AsyncSource>(
  data: S,
  predicate: (item: AsyncItemOf<S>) => unknown,
): Promise<number> {
  return runFoldAsync("reduce.findLastIndexAsync", data, searching("last", "index", predicate));
}
