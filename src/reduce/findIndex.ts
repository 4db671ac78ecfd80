import { runFold, runFoldAsync } from "../core/engine/async/loop.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { searching } from "./searching.js";

/**
 * Return the index of the first item for which `predicate` is truthy, or -1, and read no further.
 *
 * @example
 * ```ts
 * reduce.findIndex([1, 4, 6, 7], (n) => n % 2 === 0); // => 1
 * ```
 */
export function findIndex<S extends Source>(
  data: S,
  predicate: (item: ItemOf<S>) => unknown,
): number {
  return runFold("reduce.findIndex", data, searching("first", "index", predicate));
}

/**
 * Like {@link findIndex}, awaiting the predicate.
 *
 * @example
 * ```ts
 * await reduce.findIndexAsync([1, 4, 6, 7], async (n) => n % 2 === 0); // => 1
 * ```
 */
export function findIndexAsync<S extends AsyncSource>(
  data: S,
  predicate: (item: AsyncItemOf<S>) => unknown,
): Promise<number> {
  return runFoldAsync("reduce.findIndexAsync", data, searching("first", "index", predicate));
}
