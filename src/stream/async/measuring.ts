import type { Hint, MaybePromise } from "../../core/types.js";
import type { Fractions, Quantiles } from "../../core/values/distribution.js";
import type { NumberOf, Numeric, Real } from "../../core/values/numbers.js";
import * as reduce from "../../reduce/index.js";
import type { AsyncStream } from "../asyncStream.js";
import { AsyncStreamBase } from "./base.js";

/**
 * Methods that run the stream and return a sum or a statistic.
 *
 * @category Sums and statistics
 */
export abstract class AsyncMeasuringMethods<T> extends AsyncStreamBase<T> {
  /** The sum. See {@link reduce.toSumAsync}. */
  toSum<N extends Numeric>(
    this: AsyncStream<N> | Hint<"To select a number from each item, use toSumBy">,
  ): Promise<NumberOf<N>>;
  toSum<N extends Numeric>(this: AsyncStream<N>): Promise<NumberOf<N>> {
    return this.terminal((items) => reduce.toSumAsync(items));
  }

  /** The sum of what `selector` returns. See {@link reduce.toSumByAsync}. */
  toSumBy<N extends Real>(selector: (item: T) => MaybePromise<N>): Promise<NumberOf<N>> {
    return this.terminal((items) => reduce.toSumByAsync(items, selector));
  }

  /** The exact sum, rounded once. See {@link reduce.toSumPreciseAsync}. */
  toSumPrecise(this: AsyncStream<number>): Promise<number> {
    return this.terminal((items) => reduce.toSumPreciseAsync(items));
  }

  /** The product. See {@link reduce.toProductAsync}. */
  toProduct<N extends Numeric>(this: AsyncStream<N>): Promise<NumberOf<N> | undefined> {
    return this.terminal((items) => reduce.toProductAsync(items));
  }

  /** The mean. See {@link reduce.toAverageAsync}. */
  toAverage(
    this: AsyncStream<Numeric> | Hint<"To select a number from each item, use toAverageBy">,
  ): Promise<number | undefined>;
  toAverage(this: AsyncStream<Numeric>): Promise<number | undefined> {
    return this.terminal((items) => reduce.toAverageAsync(items));
  }

  /** The mean of what `selector` returns. See {@link reduce.toAverageByAsync}. */
  toAverageBy(selector: (item: T) => MaybePromise<Real>): Promise<number | undefined> {
    return this.terminal((items) => reduce.toAverageByAsync(items, selector));
  }

  /** The middle number. See {@link reduce.toMedianAsync}. */
  toMedian(this: AsyncStream<number>): Promise<number | undefined> {
    return this.terminal((items) => reduce.toMedianAsync(items));
  }

  /** A quantile for each fraction. See {@link reduce.toQuantilesAsync}. */
  toQuantiles<F extends Fractions>(this: AsyncStream<number>, fractions: F): Promise<Quantiles<F>> {
    return this.terminal((items) => reduce.toQuantilesAsync(items, fractions));
  }

  /** The largest item minus the smallest. See {@link reduce.toRangeAsync}. */
  toRange<N extends Numeric>(this: AsyncStream<N>): Promise<NumberOf<N>> {
    return this.terminal((items) => reduce.toRangeAsync(items));
  }

  /** The number of items. See {@link reduce.toCountAsync}. */
  toCount(): Promise<number> {
    return this.terminal((items) => reduce.toCountAsync(items));
  }

  /** How often each key occurs. See {@link reduce.toFrequenciesAsync}. */
  toFrequencies<K = T>(key?: (item: T) => K): Promise<Map<Awaited<K>, number>> {
    return this.terminal((items) => reduce.toFrequenciesAsync(items, key));
  }

  /**
   * The `count` most common keys, with how often each occurs. See {@link reduce.toMostCommonAsync}.
   */
  toMostCommon<K = T>(count: number, key?: (item: T) => K): Promise<[Awaited<K>, number][]> {
    return this.terminal((items) => reduce.toMostCommonAsync(items, count, key));
  }
}
