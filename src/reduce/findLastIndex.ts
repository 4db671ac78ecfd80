import { checkFunction, checkSyncCallback } from "../core/arguments/checks.js";
import { readAll, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

/**
 * Return the index of the last item for which `predicate` is truthy, or -1 if there is none. It
 * calls `predicate` on every item, from first to last.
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
  checkSyncCallback("reduce.findLastIndex", "predicate", predicate);
  return withItems("reduce.findLastIndex", "data", data, (items) => {
    let found = -1;
    let index = 0;
    for (const item of items) {
      if (predicate(item)) found = index;
      index++;
    }
    return found;
  });
}

/**
 * Like {@link findLastIndex}, awaiting the predicate.
 *
 * @example
 * ```ts
 * await reduce.findLastIndexAsync([1, 4, 6, 7], async (n) => n % 2 === 0); // => 2
 * ```
 */
export async function findLastIndexAsync<S extends AsyncSource>(
  data: S,
  predicate: (item: AsyncItemOf<S>) => unknown,
): Promise<number> {
  checkFunction("reduce.findLastIndexAsync", "predicate", predicate);
  let found = -1;
  let index = 0;
  const visit = (_: unknown, matches: unknown) => {
    if (matches) found = index;
    index++;
  };
  await readAll(openAsync("reduce.findLastIndexAsync", data), visit, predicate);
  return found;
}
