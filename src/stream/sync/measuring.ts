import type { Hint } from "../../core/types.js";
import type { Fractions, Quantiles } from "../../core/values/distribution.js";
import type { NumberOf, Numeric, Real } from "../../core/values/numbers.js";
import * as reduce from "../../reduce/index.js";
import type { Stream } from "../stream.js";
import { StreamBase } from "./base.js";

/**
 * Methods that run the stream and return a sum or a statistic.
 *
 * @category Sums and statistics
 */
export abstract class MeasuringMethods<T> extends StreamBase<T> {
  /**
   * The sum. See {@link reduce.toSum}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 3]).toSum(); // => 6
   * ```
   */
  toSum<N extends Numeric>(
    this: Stream<N> | Hint<"To select a number from each item, use toSumBy">,
  ): NumberOf<N>;
  toSum<N extends Numeric>(this: Stream<N>): NumberOf<N> {
    return this.terminal((items) => reduce.toSum(items));
  }

  /**
   * The sum of what `selector` returns. See {@link reduce.toSumBy}.
   *
   * @example
   * ```ts
   * Stream.of(["ab", "c"]).toSumBy((word) => word.length); // => 3
   * ```
   */
  toSumBy<N extends Real>(selector: (item: T) => N): NumberOf<N> {
    return this.terminal((items) => reduce.toSumBy(items, selector));
  }

  /**
   * The exact sum, rounded once. See {@link reduce.toSumPrecise}.
   *
   * @example
   * ```ts
   * Stream.of([1e16, 1, -1e16]).toSumPrecise(); // => 1
   * ```
   */
  toSumPrecise(this: Stream<number>): number {
    return this.terminal((items) => reduce.toSumPrecise(items));
  }

  /**
   * The product. See {@link reduce.toProduct}.
   *
   * @example
   * ```ts
   * Stream.of([2, 3, 4]).toProduct(); // => 24
   * ```
   */
  toProduct<N extends Numeric>(this: Stream<N>): NumberOf<N> | undefined {
    return this.terminal((items) => reduce.toProduct(items));
  }

  /**
   * The mean. See {@link reduce.toAverage}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 6]).toAverage(); // => 3
   * ```
   */
  toAverage(
    this: Stream<Numeric> | Hint<"To select a number from each item, use toAverageBy">,
  ): number | undefined;
  toAverage(this: Stream<Numeric>): number | undefined {
    return this.terminal((items) => reduce.toAverage(items));
  }

  /**
   * The mean of what `selector` returns. See {@link reduce.toAverageBy}.
   *
   * @example
   * ```ts
   * Stream.of(["ab", "c"]).toAverageBy((word) => word.length); // => 1.5
   * ```
   */
  toAverageBy(selector: (item: T) => Real): number | undefined {
    return this.terminal((items) => reduce.toAverageBy(items, selector));
  }

  /**
   * The middle number. See {@link reduce.toMedian}.
   *
   * @example
   * ```ts
   * Stream.of([1, 9, 2]).toMedian(); // => 2
   * ```
   */
  toMedian(this: Stream<number>): number | undefined {
    return this.terminal((items) => reduce.toMedian(items));
  }

  /**
   * A quantile for each fraction. See {@link reduce.toQuantiles}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 3, 4, 5]).toQuantiles([0.25, 0.75]); // => [2, 4]
   * ```
   */
  toQuantiles<F extends Fractions>(this: Stream<number>, fractions: F): Quantiles<F> {
    return this.terminal((items) => reduce.toQuantiles(items, fractions));
  }

  /**
   * The largest item minus the smallest. See {@link reduce.toRange}.
   *
   * @example
   * ```ts
   * Stream.of([3, 9, 5]).toRange(); // => 6
   * ```
   */
  toRange<N extends Numeric>(this: Stream<N>): NumberOf<N> {
    return this.terminal((items) => reduce.toRange(items));
  }

  /**
   * The number of items. See {@link reduce.toCount}.
   *
   * @example
   * ```ts
   * Stream.of("abc").toCount(); // => 3
   * ```
   */
  toCount(): number {
    return this.terminal((items) => reduce.toCount(items));
  }

  /**
   * How often each key occurs. See {@link reduce.toFrequencies}.
   *
   * @example
   * ```ts
   * Stream.of("aba").toFrequencies(); // => new Map([["a", 2], ["b", 1]])
   * ```
   */
  toFrequencies<K = T>(key?: (item: T) => K): Map<K, number> {
    return this.terminal((items) => reduce.toFrequencies(items, key));
  }

  /**
   * The `count` most common keys, with how often each occurs. See {@link reduce.toMostCommon}.
   *
   * @example
   * ```ts
   * Stream.of("banana").toMostCommon(2); // => [["a", 3], ["n", 2]]
   * ```
   */
  toMostCommon<K = T>(count: number, key?: (item: T) => K): [K, number][] {
    return this.terminal((items) => reduce.toMostCommon(items, count, key));
  }
}
