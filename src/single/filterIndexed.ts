import { checkFunction, checkSyncCallback } from "../core/arguments/checks.js";
import { open, openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, SettledIterable, Source } from "../core/types.js";
import { withIndex } from "../core/values/withIndex.js";
import { filter, filterAsync } from "./filter.js";

/**
 * Keep the items for which `predicate(item, index)` is truthy. If you pass a type guard, the item
 * type is narrowed.
 *
 * @example
 * ```ts
 * [...single.filterIndexed("abc", (_, index) => index !== 1)]; // => ["a", "c"]
 * ```
 */
export function filterIndexed<S extends Source, Kept extends ItemOf<S>>(
  data: S,
  predicate: (item: ItemOf<S>, index: number) => item is Kept,
): Generator<Kept, void>;
export function filterIndexed<S extends Source>(
  data: S,
  predicate: (item: ItemOf<S>, index: number) => unknown,
): Generator<ItemOf<S>, void>;
export function filterIndexed<S extends Source>(
  data: S,
  predicate: (item: ItemOf<S>, index: number) => unknown,
): Generator<ItemOf<S>, void> {
  checkSyncCallback("single.filterIndexed", "predicate", predicate);
  return filter<Iterable<ItemOf<S>>>(open("single.filterIndexed", data), withIndex(predicate));
}

/**
 * Like {@link filterIndexed}, awaiting the predicate.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(single.filterIndexedAsync("ab", async (_, index) => index)); // => ["b"]
 * ```
 */
export function filterIndexedAsync<S extends AsyncSource, Kept extends AsyncItemOf<S>>(
  data: S,
  predicate: (item: AsyncItemOf<S>, index: number) => item is Kept,
): AsyncGenerator<Kept, void>;
export function filterIndexedAsync<S extends AsyncSource>(
  data: S,
  predicate: (item: AsyncItemOf<S>, index: number) => unknown,
): AsyncGenerator<AsyncItemOf<S>, void>;
export function filterIndexedAsync<S extends AsyncSource>(
  data: S,
  predicate: (item: AsyncItemOf<S>, index: number) => unknown,
): AsyncGenerator<AsyncItemOf<S>, void> {
  checkFunction("single.filterIndexedAsync", "predicate", predicate);
  const input = openAsync("single.filterIndexedAsync", data);
  return filterAsync<SettledIterable<AsyncItemOf<S>>>(input, withIndex(predicate));
}
