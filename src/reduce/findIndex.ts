import { checkFunction, checkSyncCallback } from "../core/arguments/checks.js";
import { readUntil, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

/**
 * Return the index of the first item for which `predicate` is truthy, or -1 if there is none. Stops
 * reading at the match.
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
  checkSyncCallback("reduce.findIndex", "predicate", predicate);
  return withItems("reduce.findIndex", "data", data, (items) => {
    let index = 0;
    for (const item of items) {
      if (predicate(item)) return index;
      index++;
    }
    return -1;
  });
}

/**
 * Like {@link findIndex}, awaiting the predicate.
 *
 * @example
 * ```ts
 * await reduce.findIndexAsync([1, 4, 6, 7], async (n) => n % 2 === 0); // => 1
 * ```
 */
export async function findIndexAsync<S extends AsyncSource>(
  data: S,
  predicate: (item: AsyncItemOf<S>) => unknown,
): Promise<number> {
  checkFunction("reduce.findIndexAsync", "predicate", predicate);
  const input = openAsync("reduce.findIndexAsync", data);
  let index = -1;
  const stops = (_: unknown, matches: unknown) => {
    index++;
    return matches;
  };
  return (await readUntil(input, stops, predicate)) ? index : -1;
}
