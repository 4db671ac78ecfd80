import { checkedNumber } from "../core/arguments/checks.js";
import { defineCollector, type Collector } from "../core/engine/collector.js";
import { Mean } from "../core/values/mean.js";
import {
  greater,
  lesser,
  readNumber,
  subtract,
  type NumberOf,
  type Numeric,
  type Real,
} from "../core/values/numbers.js";
import { NumericFold } from "../core/values/numericFold.js";
import { selectingIfAsked } from "./internal/selector.js";

/**
 * The result of `collect.statistics`. If there are no items, every field except `count` is
 * `undefined`.
 *
 * @example
 * ```ts
 * collect.run([1, 3], collect.statistics()).standardDeviation; // => 1
 * ```
 */
export interface Statistics<N = number> {
  count: number;
  min: N | undefined;
  max: N | undefined;
  mean: number | undefined;
  variance: number | undefined;
  standardDeviation: number | undefined;
}

/**
 * Compute {@link Statistics}, such as the mean and the variance, in one pass and constant memory.
 * With `selector`, it uses `selector(item)`, which must be a number.
 *
 * @example
 * ```ts
 * const { mean, variance, max } = collect.run([2, 4, 4, 4, 5, 5, 7, 9], collect.statistics());
 * [mean, variance, max]; // => [5, 4, 9]
 * collect.run(["a", "bcd"], collect.statistics((word) => word.length)).mean; // => 2
 * ```
 *
 * Items are converted as {@link Numeric} describes. The variance is the population variance, and it
 * stays accurate even if the items are far from 0. If there are no items, `count` is 0 and the
 * other fields are `undefined`.
 */
export function statistics<T>(selector: (item: T) => number): Collector<T, Statistics>;
export function statistics<N extends Numeric = number>(): Collector<N, Statistics<NumberOf<N>>>;
// For the function as a callback, where the compiler infers no type arguments of overloads.
export function statistics(): Collector<Exclude<Numeric, bigint>, Statistics>;
export function statistics(...args: unknown[]): Collector<never, Statistics<Real>> {
  const numberOf = selectingIfAsked("collect.statistics", args, checkedNumber);
  return defineCollector(() => {
    const least = new NumericFold(lesser);
    const greatest = new NumericFold(greater);
    const mean = new Mean();
    let count = 0;
    // Welford's method, on distances from the first item: those are exact where the items are close.
    let origin: Real | undefined;
    let meanDistance = 0;
    let squaredDeviations = 0;
    return {
      accept(given: unknown) {
        const item = numberOf ? numberOf(given) : given;
        least.push(item);
        greatest.push(item);
        mean.push(item);
        const value = readNumber(item);
        const distance = Number(subtract(value, (origin ??= value)));
        const deviation = distance - meanDistance;
        meanDistance += deviation / ++count;
        squaredDeviations += deviation * (distance - meanDistance);
      },
      result() {
        // Between finite items, only a distance that overflowed can have made `NaN`.
        const isFinite = [least, greatest].every(({ value }) => Number.isFinite(Number(value)));
        const squares = isFinite && !(squaredDeviations >= 0) ? Infinity : squaredDeviations;
        const variance = count > 0 ? squares / count : undefined;
        return {
          count,
          min: least.value,
          max: greatest.value,
          mean: mean.value,
          variance,
          standardDeviation: variance && Math.sqrt(variance),
        };
      },
    };
  });
}
