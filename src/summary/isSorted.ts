import { runFold, runFoldAsync } from "../core/engine/async/loop.js";
import { hasTag } from "../core/guards.js";
import type { AsyncSource, Source } from "../core/types.js";
import { comparingNeighbours } from "./internal/neighbours.js";

/**
 * Tell whether no item is greater, by `>`, than the next. Equal neighbours are fine; a neighbour
 * that is `NaN` or an invalid date is not. Others that `>` cannot order, such as `undefined` beside
 * a number, count as equal. Stops at the first pair out of order.
 *
 * @example
 * ```ts
 * summary.isSorted([1, 2, 2, 10]); // => true
 * summary.isSorted([1, NaN, 2]); // => false
 * ```
 */
export function isSorted(data: Source): boolean {
  return runFold("summary.isSorted", data, comparingNeighbours(areInOrder));
}

/**
 * Like {@link isSorted}, for async sources.
 *
 * @example
 * ```ts
 * await summary.isSortedAsync([1, Promise.resolve(2)]); // => true
 * ```
 */
export function isSortedAsync(data: AsyncSource): Promise<boolean> {
  return runFoldAsync("summary.isSortedAsync", data, comparingNeighbours(areInOrder));
}

export function areInOrder(low: unknown, high: unknown): boolean {
  const a = low as number;
  const b = high as number;
  return a <= b || !(a > b || isUnordered(low) || isUnordered(high));
}

function isUnordered(value: unknown): boolean {
  return Number.isNaN(hasTag(value, "Date") ? Number(value) : value);
}
