import { runFold, runFoldAsync } from "../core/engine/async/loop.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { searching } from "./searching.js";

/**
 * Return the first item for which `predicate` is truthy, or `undefined`, and read no further. A
 * type guard narrows the result.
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
  return runFold("reduce.find", data, searching("first", "item", predicate));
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
export function findAsync<S extends AsyncSource>(
  data: S,
  predicate: (item: AsyncItemOf<S>) => unknown,
): Promise<AsyncItemOf<S> | undefined> {
  return runFoldAsync("reduce.findAsync", data, searching("first", "item", predicate));
}
