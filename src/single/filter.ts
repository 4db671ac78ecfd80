import { checkFunction, checkSyncCallback } from "../core/arguments/checks.js";
import { open, openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source, Truthy } from "../core/types.js";
import { AsyncFusedCursor } from "./internal/asyncFusedCursor.js";
import { FusedCursor } from "./internal/fusedCursor.js";

/**
 * Keep the items for which `predicate` is truthy. If you pass a type guard or `Boolean`, the item
 * type is narrowed.
 *
 * @example
 * ```ts
 * [...single.filter([1, 2, 3, 4], (n) => n % 2 === 0)]; // => [2, 4]
 * ```
 */
export function filter<S extends Source, Kept extends ItemOf<S>>(
  data: S,
  predicate: (item: ItemOf<S>) => item is Kept,
): Generator<Kept, void>;
export function filter<S extends Source>(
  data: S,
  predicate: BooleanConstructor,
): Generator<Truthy<ItemOf<S>>, void>;
export function filter<S extends Source>(
  data: S,
  predicate: (item: ItemOf<S>) => unknown,
): Generator<ItemOf<S>, void>;
export function filter<S extends Source>(
  data: S,
  predicate: (item: ItemOf<S>) => unknown,
): Generator<ItemOf<S>, void> {
  checkSyncCallback("single.filter", "predicate", predicate);
  return FusedCursor.filter(open("single.filter", data), predicate);
}

/**
 * Like {@link filter}, awaiting the predicate.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(single.filterAsync([1, 2, 3], async (n) => n > 1)); // => [2, 3]
 * ```
 */
export function filterAsync<S extends AsyncSource, Kept extends AsyncItemOf<S>>(
  data: S,
  predicate: (item: AsyncItemOf<S>) => item is Kept,
): AsyncGenerator<Kept, void>;
export function filterAsync<S extends AsyncSource>(
  data: S,
  predicate: BooleanConstructor,
): AsyncGenerator<Truthy<AsyncItemOf<S>>, void>;
export function filterAsync<S extends AsyncSource>(
  data: S,
  predicate: (item: AsyncItemOf<S>) => unknown,
): AsyncGenerator<AsyncItemOf<S>, void>;
export function filterAsync<S extends AsyncSource>(
  data: S,
  predicate: (item: AsyncItemOf<S>) => unknown,
): AsyncGenerator<AsyncItemOf<S>, void> {
  checkFunction("single.filterAsync", "predicate", predicate);
  return new AsyncFusedCursor(openAsync("single.filterAsync", data), "filter", predicate);
}
