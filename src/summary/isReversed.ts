import { runFold, runFoldAsync } from "../core/engine/async/loop.js";
import type { AsyncSource, Source } from "../core/types.js";
import { areInOrder } from "./isSorted.js";
import { comparingNeighbours } from "./internal/neighbours.js";

/**
 * Tell whether no item is less than the next: {@link isSorted}, descending. Stops at the first pair
 * out of order.
 *
 * @example
 * ```ts
 * summary.isReversed([10, 2, 2, 1]); // => true
 * summary.isReversed([1, 2]); // => false
 * ```
 */
export function isReversed(data: Source): boolean {
  return runFold("summary.isReversed", data, comparingNeighbours(areReversed));
}

/**
 * Like {@link isReversed}, for async sources.
 *
 * @example
 * ```ts
 * await summary.isReversedAsync([2, Promise.resolve(1)]); // => true
 * ```
 */
export function isReversedAsync(data: AsyncSource): Promise<boolean> {
  return runFoldAsync("summary.isReversedAsync", data, comparingNeighbours(areReversed));
}

function areReversed(previous: unknown, next: unknown): boolean {
  return areInOrder(next, previous);
}
