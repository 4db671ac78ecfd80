import { checkFunction } from "../core/arguments/checks.js";
import { open, openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { AsyncFusedCursor } from "./internal/asyncFusedCursor.js";
import { FusedCursor } from "./internal/fusedCursor.js";

/**
 * Replace each item with what `mapper` returns for it.
 *
 * @example
 * ```ts
 * [...single.map([1, 2, 3], (n) => n * 10)]; // => [10, 20, 30]
 * ```
 */
export function map<S extends Source, R>(
  data: S,
  mapper: (item: ItemOf<S>) => R,
): Generator<R, void> {
  checkFunction("single.map", "mapper", mapper);
  return FusedCursor.map(open("single.map", data), mapper);
}

/**
 * Like {@link map}, awaiting one call at a time. To run several at once, use `flow.mapConcurrent`.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(single.mapAsync([1, 2], async (n) => n * 10)); // => [10, 20]
 * ```
 */
export function mapAsync<S extends AsyncSource, R>(
  data: S,
  mapper: (item: AsyncItemOf<S>) => R,
): AsyncGenerator<Awaited<R>, void> {
  checkFunction("single.mapAsync", "mapper", mapper);
  return new AsyncFusedCursor(openAsync("single.mapAsync", data), "map", mapper);
}
