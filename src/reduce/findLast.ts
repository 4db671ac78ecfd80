import { checkFunction, checkSyncCallback } from "../core/arguments/checks.js";
import { readAll, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

/**
 * Return the last item for which `predicate` is truthy, or `undefined` if there is none. It calls
 * `predicate` on every item, from first to last. If you pass a type guard, the result type is
 * narrowed.
 *
 * @example
 * ```ts
 * reduce.findLast([1, 4, 6, 7], (n) => n % 2 === 0); // => 6
 * ```
 */
export function findLast<S extends Source, Kept extends ItemOf<S>>(
  data: S,
  predicate: (item: ItemOf<S>) => item is Kept,
): Kept | undefined;
export function findLast<S extends Source>(
  data: S,
  predicate: (item: ItemOf<S>) => unknown,
): ItemOf<S> | undefined;
export function findLast<S extends Source>(
  data: S,
  predicate: (item: ItemOf<S>) => unknown,
): ItemOf<S> | undefined {
  checkSyncCallback("reduce.findLast", "predicate", predicate);
  return withItems("reduce.findLast", "data", data, (items) => {
    let found;
    for (const item of items) if (predicate(item)) found = item;
    return found;
  });
}

/**
 * Like {@link findLast}, awaiting the predicate.
 *
 * @example
 * ```ts
 * await reduce.findLastAsync([1, 4, 6, 7], async (n) => n % 2 === 0); // => 6
 * ```
 */
export function findLastAsync<S extends AsyncSource, Kept extends AsyncItemOf<S>>(
  data: S,
  predicate: (item: AsyncItemOf<S>) => item is Kept,
): Promise<Kept | undefined>;
export function findLastAsync<S extends AsyncSource>(
  data: S,
  predicate: (item: AsyncItemOf<S>) => unknown,
): Promise<AsyncItemOf<S> | undefined>;
export async function findLastAsync<S extends AsyncSource>(
  data: S,
  predicate: (item: AsyncItemOf<S>) => unknown,
): Promise<AsyncItemOf<S> | undefined> {
  checkFunction("reduce.findLastAsync", "predicate", predicate);
  const input = openAsync("reduce.findLastAsync", data);
  let found: AsyncItemOf<S> | undefined;
  await readAll(input, (item, matches) => matches && (found = item), predicate);
  return found;
}
