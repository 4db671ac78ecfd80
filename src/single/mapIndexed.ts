import { checkFunction } from "../core/arguments/checks.js";
import { open, openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, SettledIterable, Source } from "../core/types.js";
import { withIndex } from "../core/values/withIndex.js";
import { map, mapAsync } from "./map.js";

/**
 * Replace each item with the result of `mapper(item, index)`.
 *
 * @example
 * ```ts
 * [...single.mapIndexed("ab", (letter, index) => letter + index)]; // => ["a0", "b1"]
 * ```
 */
export function mapIndexed<S extends Source, R>(
  data: S,
  mapper: (item: ItemOf<S>, index: number) => R,
): Generator<R, void> {
  checkFunction("single.mapIndexed", "mapper", mapper);
  return map<Iterable<ItemOf<S>>, R>(open("single.mapIndexed", data), withIndex(mapper));
}

/**
 * Like {@link mapIndexed}, awaiting one call at a time.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(single.mapIndexedAsync([5, 5], async (n, index) => n * index)); // => [0, 5]
 * ```
 */
export function mapIndexedAsync<S extends AsyncSource, R>(
  data: S,
  mapper: (item: AsyncItemOf<S>, index: number) => R,
): AsyncGenerator<Awaited<R>, void> {
  checkFunction("single.mapIndexedAsync", "mapper", mapper);
  const input = openAsync("single.mapIndexedAsync", data);
  return mapAsync<SettledIterable<AsyncItemOf<S>>, R>(input, withIndex(mapper));
}
