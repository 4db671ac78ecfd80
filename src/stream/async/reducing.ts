import * as collect from "../../collect/index.js";
import type { Collector } from "../../collect/internal/collector.js";
import type { MaybePromise, Pair } from "../../core/types.js";
import type { Fractions, Quantiles } from "../../core/values/distribution.js";
import type { NumberOf, Numeric, Real } from "../../core/values/numbers.js";
import type { OrderKey } from "../../core/values/order.js";
import type { Chunk, TextOptions } from "../../core/values/text.js";
import * as reduce from "../../reduce/index.js";
import type { AsyncStream } from "../asyncStream.js";
import { AsyncStreamBase } from "./base.js";

/**
 * Terminals that fold or search the items.
 *
 * @category Reducing
 */
export abstract class AsyncReducingMethods<T> extends AsyncStreamBase<T> {
  /** Fold the items into one value. See {@link reduce.toValueAsync}. */
  toValue(reducer: (state: T, item: T) => MaybePromise<T>): Promise<T | undefined>;
  toValue<R>(reducer: (state: R, item: T) => MaybePromise<R>, initial: R): Promise<R>;
  toValue<R>(
    reducer: (state: R, item: T) => MaybePromise<R>,
    ...initial: [R] | []
  ): Promise<R | undefined> {
    return reduce.toValueAsync(this.items, reducer, ...(initial as [R]));
  }

  /** Feed the items to a collector. See {@link collect.runAsync}. */
  collect<R>(collector: Collector<T, R>): Promise<R> {
    return collect.runAsync(this.items, collector);
  }

  /** Call back for each item. See {@link reduce.forEachAsync}. */
  forEach(callback: (item: T) => unknown): Promise<void> {
    return reduce.forEachAsync(this.items, callback);
  }

  /** The sum. See {@link reduce.toSumAsync}. */
  toSum<N extends Numeric>(this: AsyncStream<N>): Promise<NumberOf<N>> {
    return reduce.toSumAsync(this.items);
  }

  /** The exact sum, rounded once. See {@link reduce.toSumPreciseAsync}. */
  toSumPrecise(this: AsyncStream<number>): Promise<number> {
    return reduce.toSumPreciseAsync(this.items);
  }

  /** The product. See {@link reduce.toProductAsync}. */
  toProduct<N extends Numeric>(this: AsyncStream<N>): Promise<NumberOf<N> | undefined> {
    return reduce.toProductAsync(this.items);
  }

  /** The mean. See {@link reduce.toAverageAsync}. */
  toAverage(this: AsyncStream<Numeric>): Promise<number | undefined> {
    return reduce.toAverageAsync(this.items);
  }

  /** The greatest item less the least. See {@link reduce.toRangeAsync}. */
  toRange<N extends Numeric>(this: AsyncStream<N>): Promise<NumberOf<N>> {
    return reduce.toRangeAsync(this.items);
  }

  /** The number of items. See {@link reduce.toCountAsync}. */
  toCount(): Promise<number> {
    return reduce.toCountAsync(this.items);
  }

  /** The least item. See {@link reduce.toMinAsync}. */
  toMin(compareBy?: (item: T) => MaybePromise<OrderKey>): Promise<T | undefined> {
    return reduce.toMinAsync(this.items, compareBy);
  }

  /** The greatest item. See {@link reduce.toMaxAsync}. */
  toMax(compareBy?: (item: T) => MaybePromise<OrderKey>): Promise<T | undefined> {
    return reduce.toMaxAsync(this.items, compareBy);
  }

  /** The least and the greatest item. See {@link reduce.toMinMaxAsync}. */
  toMinMax(compareBy?: (item: T) => MaybePromise<OrderKey>): Promise<Pair<T> | Pair<undefined>> {
    return reduce.toMinMaxAsync(this.items, compareBy);
  }

  /** The `count` least items, least first. See {@link reduce.toSmallestAsync}. */
  toSmallest(count: number, compareBy?: (item: T) => MaybePromise<OrderKey>): Promise<T[]> {
    return reduce.toSmallestAsync(this.items, count, compareBy);
  }

  /** The `count` greatest items, greatest first. See {@link reduce.toLargestAsync}. */
  toLargest(count: number, compareBy?: (item: T) => MaybePromise<OrderKey>): Promise<T[]> {
    return reduce.toLargestAsync(this.items, count, compareBy);
  }

  /** The first item; `LengthError` if there is none. See {@link reduce.toFirstAsync}. */
  toFirst(): Promise<T> {
    return reduce.toFirstAsync(this.items);
  }

  /** The last item; `LengthError` if there is none. See {@link reduce.toLastAsync}. */
  toLast(): Promise<T> {
    return reduce.toLastAsync(this.items);
  }

  /** Both ends; `LengthError` if there is no item. See {@link reduce.toFirstAndLastAsync}. */
  toFirstAndLast(): Promise<Pair<T>> {
    return reduce.toFirstAndLastAsync(this.items);
  }

  /** The item at `index`; `LengthError` if there is none. See {@link reduce.toNthAsync}. */
  toNth(index: number): Promise<T> {
    return reduce.toNthAsync(this.items, index);
  }

  /** The one item; `LengthError` on none or more. See {@link reduce.toOnlyAsync}. */
  toOnly(): Promise<T> {
    return reduce.toOnlyAsync(this.items);
  }

  /** The first match. See {@link reduce.findAsync}. */
  find<Kept extends T>(predicate: (item: T) => item is Kept): Promise<Kept | undefined>;
  find(predicate: (item: T) => unknown): Promise<T | undefined>;
  find(predicate: (item: T) => unknown): Promise<T | undefined> {
    return reduce.findAsync(this.items, predicate);
  }

  /** The last match. See {@link reduce.findLastAsync}. */
  findLast<Kept extends T>(predicate: (item: T) => item is Kept): Promise<Kept | undefined>;
  findLast(predicate: (item: T) => unknown): Promise<T | undefined>;
  findLast(predicate: (item: T) => unknown): Promise<T | undefined> {
    return reduce.findLastAsync(this.items, predicate);
  }

  /** The index of the first match, or -1. See {@link reduce.findIndexAsync}. */
  findIndex(predicate: (item: T) => unknown): Promise<number> {
    return reduce.findIndexAsync(this.items, predicate);
  }

  /** The index of the last match, or -1. See {@link reduce.findLastIndexAsync}. */
  findLastIndex(predicate: (item: T) => unknown): Promise<number> {
    return reduce.findLastIndexAsync(this.items, predicate);
  }

  /** The items as one string. See {@link reduce.toJoinedAsync}. */
  toJoined(separator?: string): Promise<string> {
    return reduce.toJoinedAsync(this.items, separator);
  }

  /** How often each key occurs. See {@link reduce.toFrequenciesAsync}. */
  toFrequencies<K = T>(key?: (item: T) => K): Promise<Map<Awaited<K>, number>> {
    return reduce.toFrequenciesAsync(this.items, key);
  }

  /** Chunks of text or bytes, as one string. See {@link reduce.toTextAsync}. */
  toText(this: AsyncStream<Chunk | number>, options?: TextOptions): Promise<string> {
    return reduce.toTextAsync(this.items as AsyncIterable<Chunk>, options);
  }

  /** The sum of what `selector` returns. See {@link reduce.toSumByAsync}. */
  toSumBy<N extends Real>(selector: (item: T) => MaybePromise<N>): Promise<NumberOf<N>> {
    return reduce.toSumByAsync(this.items, selector);
  }

  /** The mean of what `selector` returns. See {@link reduce.toAverageByAsync}. */
  toAverageBy(selector: (item: T) => MaybePromise<Real>): Promise<number | undefined> {
    return reduce.toAverageByAsync(this.items, selector);
  }

  /** The middle number. See {@link reduce.toMedianAsync}. */
  toMedian(this: AsyncStream<number>): Promise<number | undefined> {
    return reduce.toMedianAsync(this.items);
  }

  /** A quantile for each fraction. See {@link reduce.toQuantilesAsync}. */
  toQuantiles<F extends Fractions>(this: AsyncStream<number>, fractions: F): Promise<Quantiles<F>> {
    return reduce.toQuantilesAsync(this.items, fractions);
  }

  /** The `count` commonest keys, with how often each occurs. See {@link reduce.toMostCommonAsync}. */
  toMostCommon<K = T>(count: number, key?: (item: T) => K): Promise<[Awaited<K>, number][]> {
    return reduce.toMostCommonAsync(this.items, count, key);
  }

  /** The first item, or `fallback`. See {@link reduce.toFirstOrAsync}. */
  toFirstOr<Fallback>(fallback: Fallback): Promise<T | Awaited<Fallback>> {
    return reduce.toFirstOrAsync(this.items, fallback);
  }

  /** The last item, or `fallback`. See {@link reduce.toLastOrAsync}. */
  toLastOr<Fallback>(fallback: Fallback): Promise<T | Awaited<Fallback>> {
    return reduce.toLastOrAsync(this.items, fallback);
  }
}
