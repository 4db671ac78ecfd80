import * as collect from "../../collect/index.js";
import type { Collector } from "../../collect/internal/collector.js";
import type { Pair } from "../../core/types.js";
import type { Fractions, Quantiles } from "../../core/values/distribution.js";
import type { NumberOf, Numeric, Real } from "../../core/values/numbers.js";
import type { OrderKey } from "../../core/values/order.js";
import type { Chunk, TextOptions } from "../../core/values/text.js";
import * as reduce from "../../reduce/index.js";
import type { Stream } from "../stream.js";
import { StreamBase } from "./base.js";

/** Terminals that fold or search the items. */
export abstract class ReducingMethods<T> extends StreamBase<T> {
  /** Fold the items into one value. See {@link reduce.toValue}. */
  toValue(reducer: (state: T, item: T) => T): T | undefined;
  toValue<R>(reducer: (state: R, item: T) => R, initial: R): R;
  toValue<R>(reducer: (state: R, item: T) => R, ...initial: [R] | []): R | undefined {
    return reduce.toValue(this.items, reducer, ...(initial as [R]));
  }

  /** Feed the items to a collector. See {@link collect.run}. */
  collect<R>(collector: Collector<T, R>): R {
    return collect.run(this.items, collector);
  }

  /** Call back for each item. See {@link reduce.forEach}. */
  forEach(callback: (item: T) => unknown): void {
    return reduce.forEach(this.items, callback);
  }

  /** The sum. See {@link reduce.toSum}. */
  toSum<N extends Numeric>(this: Stream<N>): NumberOf<N> {
    return reduce.toSum(this.items);
  }

  /** The exact sum, rounded once. See {@link reduce.toSumPrecise}. */
  toSumPrecise(this: Stream<number>): number {
    return reduce.toSumPrecise(this.items);
  }

  /** The product. See {@link reduce.toProduct}. */
  toProduct<N extends Numeric>(this: Stream<N>): NumberOf<N> | undefined {
    return reduce.toProduct(this.items);
  }

  /** The mean. See {@link reduce.toAverage}. */
  toAverage(this: Stream<Numeric>): number | undefined {
    return reduce.toAverage(this.items);
  }

  /** The greatest item less the least. See {@link reduce.toRange}. */
  toRange<N extends Numeric>(this: Stream<N>): NumberOf<N> {
    return reduce.toRange(this.items);
  }

  /** The number of items. See {@link reduce.toCount}. */
  toCount(): number {
    return reduce.toCount(this.items);
  }

  /** The least item. See {@link reduce.toMin}. */
  toMin(compareBy?: (item: T) => OrderKey): T | undefined {
    return reduce.toMin(this.items, compareBy);
  }

  /** The greatest item. See {@link reduce.toMax}. */
  toMax(compareBy?: (item: T) => OrderKey): T | undefined {
    return reduce.toMax(this.items, compareBy);
  }

  /** The least and the greatest item. See {@link reduce.toMinMax}. */
  toMinMax(compareBy?: (item: T) => OrderKey): Pair<T> | Pair<undefined> {
    return reduce.toMinMax(this.items, compareBy);
  }

  /** The `count` least items, least first. See {@link reduce.toSmallest}. */
  toSmallest(count: number, compareBy?: (item: T) => OrderKey): T[] {
    return reduce.toSmallest(this.items, count, compareBy);
  }

  /** The `count` greatest items, greatest first. See {@link reduce.toLargest}. */
  toLargest(count: number, compareBy?: (item: T) => OrderKey): T[] {
    return reduce.toLargest(this.items, count, compareBy);
  }

  /** The first item; `LengthError` if there is none. See {@link reduce.toFirst}. */
  toFirst(): T {
    return reduce.toFirst(this.items);
  }

  /** The last item; `LengthError` if there is none. See {@link reduce.toLast}. */
  toLast(): T {
    return reduce.toLast(this.items);
  }

  /** Both ends; `LengthError` if there is no item. See {@link reduce.toFirstAndLast}. */
  toFirstAndLast(): Pair<T> {
    return reduce.toFirstAndLast(this.items);
  }

  /** The item at `index`; `LengthError` if there is none. See {@link reduce.toNth}. */
  toNth(index: number): T {
    return reduce.toNth(this.items, index);
  }

  /** The one item; `LengthError` on none or more. See {@link reduce.toOnly}. */
  toOnly(): T {
    return reduce.toOnly(this.items);
  }

  /** The first match. See {@link reduce.find}. */
  find<Kept extends T>(predicate: (item: T) => item is Kept): Kept | undefined;
  find(predicate: (item: T) => unknown): T | undefined;
  find(predicate: (item: T) => unknown): T | undefined {
    return reduce.find(this.items, predicate);
  }

  /** The last match. See {@link reduce.findLast}. */
  findLast<Kept extends T>(predicate: (item: T) => item is Kept): Kept | undefined;
  findLast(predicate: (item: T) => unknown): T | undefined;
  findLast(predicate: (item: T) => unknown): T | undefined {
    return reduce.findLast(this.items, predicate);
  }

  /** The index of the first match, or -1. See {@link reduce.findIndex}. */
  findIndex(predicate: (item: T) => unknown): number {
    return reduce.findIndex(this.items, predicate);
  }

  /** The index of the last match, or -1. See {@link reduce.findLastIndex}. */
  findLastIndex(predicate: (item: T) => unknown): number {
    return reduce.findLastIndex(this.items, predicate);
  }

  /** The items as one string. See {@link reduce.toJoined}. */
  toJoined(separator?: string): string {
    return reduce.toJoined(this.items, separator);
  }

  /** How often each key occurs. See {@link reduce.toFrequencies}. */
  toFrequencies<K = T>(key?: (item: T) => K): Map<K, number> {
    return reduce.toFrequencies(this.items, key);
  }

  /** Chunks of text or bytes, as one string. See {@link reduce.toText}. */
  toText(this: Stream<Chunk | number>, options?: TextOptions): string {
    return reduce.toText(this.items as Iterable<Chunk>, options);
  }

  /** The sum of what `selector` returns. See {@link reduce.toSumBy}. */
  toSumBy<N extends Real>(selector: (item: T) => N): NumberOf<N> {
    return reduce.toSumBy(this.items, selector);
  }

  /** The mean of what `selector` returns. See {@link reduce.toAverageBy}. */
  toAverageBy(selector: (item: T) => Real): number | undefined {
    return reduce.toAverageBy(this.items, selector);
  }

  /** The middle number. See {@link reduce.toMedian}. */
  toMedian(this: Stream<number>): number | undefined {
    return reduce.toMedian(this.items);
  }

  /** A quantile for each fraction. See {@link reduce.toQuantiles}. */
  toQuantiles<F extends Fractions>(this: Stream<number>, fractions: F): Quantiles<F> {
    return reduce.toQuantiles(this.items, fractions);
  }

  /** The `count` commonest keys, with how often each occurs. See {@link reduce.toMostCommon}. */
  toMostCommon<K = T>(count: number, key?: (item: T) => K): [K, number][] {
    return reduce.toMostCommon(this.items, count, key);
  }

  /** The first item, or `fallback`. See {@link reduce.toFirstOr}. */
  toFirstOr<Fallback>(fallback: Fallback): T | Fallback {
    return reduce.toFirstOr(this.items, fallback);
  }

  /** The last item, or `fallback`. See {@link reduce.toLastOr}. */
  toLastOr<Fallback>(fallback: Fallback): T | Fallback {
    return reduce.toLastOr(this.items, fallback);
  }
}
