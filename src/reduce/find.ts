import { checkFunction, checkSyncCallback } from "../core/arguments/checks.js";
import { readUntil, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

/**
 * Return the first item for which `predicate` is truthy, or `undefined` if there is none. Stops
 * reading at the match. If you pass a type guard, the result type is narrowed.
 *
 * @example
 * ```ts
 * reduce.find([1, 4, 6, 7], (n) => n % 2 === 0); // => 4
 * ```
 */
export function find<S extends Source, Kept extends ItemOf<S>>(
  data: S,
  predicate: (item: ItemOf<S>) => item is Kept,
): Kept | undefined;
export function find<S extends Source>(
  data: S,
  predicate: (item: ItemOf<S>) => unknown,
): ItemOf<S> | undefined;
export function find<S extends Source>(
  data: S,
  predicate: (item: ItemOf<S>) => unknown,
): ItemOf<S> | undefined {
  checkSyncCallback("reduce.find", "predicate", predicate);
  return withItems("reduce.find", "data", data, (items) => {
    for (const item of items) if (predicate(item)) return item;
    return undefined;
  });
}

/**
 * Like {@link find}, awaiting the predicate.
 *
 * @example
 * ```ts
 * await reduce.findAsync([1, 4, 6, 7], async (n) => n % 2 === 0); // => 4
 * ```
 */
export function findAsync<S extends AsyncSource, Kept extends AsyncItemOf<S>>(
  data: S,
  predicate: (item: AsyncItemOf<S>) => item is Kept,
): Promise<Kept | undefined>;
export function findAsync<S extends AsyncSource>(
  data: S,
  predicate: (item: AsyncItemOf<S>) => unknown,
): Promise<AsyncItemOf<S> | undefined>;
export async function findAsync<S extends AsyncSource>(
  data: S,
  predicate: (item: AsyncItemOf<S>) => unknown,
): Promise<AsyncItemOf<S> | undefined> {
  checkFunction("reduce.findAsync", "predicate", predicate);
  const input = openAsync("reduce.findAsync", data);
  return (await readUntil(input, (_, matches) => matches, predicate))?.item;
}
