import type { Accumulator } from "../core/engine/accumulator.js";
import { runFold, runFoldAsync } from "../core/engine/async/loop.js";
import { add, type Numeric, type Real } from "../core/values/numbers.js";
import type { AsyncSource, Source } from "../core/types.js";

/**
 * Take the mean of the items, reading them as {@link Numeric} describes. It is always a number:
 * bigints are added exactly, and rounded only for the division. No items give `undefined`.
 *
 * @example
 * ```ts
 * reduce.toAverage([1, 2, 6]); // => 3
 * reduce.toAverage([1n, 2n]); // => 1.5
 * ```
 */
export function toAverage<S extends Source<Numeric>>(numbers: S): number | undefined {
  return runFold("reduce.toAverage", numbers, averaging(), "numbers");
}

/**
 * Like {@link toAverage}, for async sources.
 *
 * @example
 * ```ts
 * await reduce.toAverageAsync([Promise.resolve(1), 2]); // => 1.5
 * ```
 */
export function toAverageAsync<S extends AsyncSource<Numeric>>(
  numbers: S,
): Promise<number | undefined> {
  return runFoldAsync("reduce.toAverageAsync", numbers, averaging(), "numbers");
}

/** A seed counts as an item. */
export function averaging(seed?: Real): Accumulator<unknown, number | undefined> {
  let total = seed ?? 0;
  let count = seed === undefined ? 0 : 1;
  return {
    accept(item) {
      total = add(total, item);
      count++;
    },
    result: () => (count > 0 ? Number(total) / count : undefined),
  };
}
