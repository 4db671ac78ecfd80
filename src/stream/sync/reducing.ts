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

/**
 * Terminals that fold or search the items.
 *
 * @category Reducing
 */
export abstract class ReducingMethods<T> extends StreamBase<T> {
  /**
   * Fold the items into one value. See {@link reduce.toValue}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 3]).toValue((sum, n) => sum + n, 10); // => 16
   * ```
   */
  toValue(reducer: (state: T, item: T) => T): T | undefined;
  toValue<R>(reducer: (state: R, item: T) => R, initial: R): R;
  toValue<R>(reducer: (state: R, item: T) => R, ...initial: [R] | []): R | undefined {
    return reduce.toValue(this.items, reducer, ...(initial as [R]));
  }

  /**
   * Feed the items to a collector. See {@link collect.run}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 3]).collect(collect.all([collect.count(), collect.sum()])); // => [3, 6]
   * ```
   */
  collect<R>(collector: Collector<T, R>): R {
    return collect.run(this.items, collector);
  }

  /**
   * Call back for each item. See {@link reduce.forEach}.
   *
   * @example
   * ```ts
   * let sum = 0; Stream.of([1, 2]).forEach((n) => (sum += n)); sum; // => 3
   * ```
   */
  forEach(callback: (item: T) => unknown): void {
    return reduce.forEach(this.items, callback);
  }

  /**
   * The sum. See {@link reduce.toSum}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 3]).toSum(); // => 6
   * ```
   */
  toSum<N extends Numeric>(this: Stream<N>): NumberOf<N> {
    return reduce.toSum(this.items);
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
    return reduce.toSumPrecise(this.items);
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
    return reduce.toProduct(this.items);
  }

  /**
   * The mean. See {@link reduce.toAverage}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 6]).toAverage(); // => 3
   * ```
   */
  toAverage(this: Stream<Numeric>): number | undefined {
    return reduce.toAverage(this.items);
  }

  /**
   * The greatest item less the least. See {@link reduce.toRange}.
   *
   * @example
   * ```ts
   * Stream.of([3, 9, 5]).toRange(); // => 6
   * ```
   */
  toRange<N extends Numeric>(this: Stream<N>): NumberOf<N> {
    return reduce.toRange(this.items);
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
    return reduce.toCount(this.items);
  }

  /**
   * The least item. See {@link reduce.toMin}.
   *
   * @example
   * ```ts
   * Stream.of([2, 1, 3]).toMin(); // => 1
   * ```
   */
  toMin(compareBy?: (item: T) => OrderKey): T | undefined {
    return reduce.toMin(this.items, compareBy);
  }

  /**
   * The greatest item. See {@link reduce.toMax}.
   *
   * @example
   * ```ts
   * Stream.of(["ab", "c"]).toMax((word) => word.length); // => "ab"
   * ```
   */
  toMax(compareBy?: (item: T) => OrderKey): T | undefined {
    return reduce.toMax(this.items, compareBy);
  }

  /**
   * The least and the greatest item. See {@link reduce.toMinMax}.
   *
   * @example
   * ```ts
   * Stream.of([2, 3, 1]).toMinMax(); // => [1, 3]
   * ```
   */
  toMinMax(compareBy?: (item: T) => OrderKey): Pair<T> | Pair<undefined> {
    return reduce.toMinMax(this.items, compareBy);
  }

  /**
   * The `count` least items, least first. See {@link reduce.toSmallest}.
   *
   * @example
   * ```ts
   * Stream.of([2, 3, 1]).toSmallest(2); // => [1, 2]
   * ```
   */
  toSmallest(count: number, compareBy?: (item: T) => OrderKey): T[] {
    return reduce.toSmallest(this.items, count, compareBy);
  }

  /**
   * The `count` greatest items, greatest first. See {@link reduce.toLargest}.
   *
   * @example
   * ```ts
   * Stream.of([2, 3, 1]).toLargest(2); // => [3, 2]
   * ```
   */
  toLargest(count: number, compareBy?: (item: T) => OrderKey): T[] {
    return reduce.toLargest(this.items, count, compareBy);
  }

  /**
   * The first item; `LengthError` if there is none. See {@link reduce.toFirst}.
   *
   * @example
   * ```ts
   * Stream.of("abc").toFirst(); // => "a"
   * ```
   */
  toFirst(): T {
    return reduce.toFirst(this.items);
  }

  /**
   * The last item; `LengthError` if there is none. See {@link reduce.toLast}.
   *
   * @example
   * ```ts
   * Stream.of("abc").toLast(); // => "c"
   * ```
   */
  toLast(): T {
    return reduce.toLast(this.items);
  }

  /**
   * Both ends; `LengthError` if there is no item. See {@link reduce.toFirstAndLast}.
   *
   * @example
   * ```ts
   * Stream.of("abc").toFirstAndLast(); // => ["a", "c"]
   * ```
   */
  toFirstAndLast(): Pair<T> {
    return reduce.toFirstAndLast(this.items);
  }

  /**
   * The item at `index`; `LengthError` if there is none. See {@link reduce.toNth}.
   *
   * @example
   * ```ts
   * Stream.of("abc").toNth(1); // => "b"
   * ```
   */
  toNth(index: number): T {
    return reduce.toNth(this.items, index);
  }

  /**
   * The one item; `LengthError` on none or more. See {@link reduce.toOnly}.
   *
   * @example
   * ```ts
   * Stream.of([7]).toOnly(); // => 7
   * ```
   */
  toOnly(): T {
    return reduce.toOnly(this.items);
  }

  /**
   * The first match. See {@link reduce.find}.
   *
   * @example
   * ```ts
   * Stream.of([1, 5, 7]).find((n) => n > 1); // => 5
   * ```
   */
  find<Kept extends T>(predicate: (item: T) => item is Kept): Kept | undefined;
  find(predicate: (item: T) => unknown): T | undefined;
  find(predicate: (item: T) => unknown): T | undefined {
    return reduce.find(this.items, predicate);
  }

  /**
   * The last match. See {@link reduce.findLast}.
   *
   * @example
   * ```ts
   * Stream.of([1, 5, 7]).findLast((n) => n > 1); // => 7
   * ```
   */
  findLast<Kept extends T>(predicate: (item: T) => item is Kept): Kept | undefined;
  findLast(predicate: (item: T) => unknown): T | undefined;
  findLast(predicate: (item: T) => unknown): T | undefined {
    return reduce.findLast(this.items, predicate);
  }

  /**
   * The index of the first match, or -1. See {@link reduce.findIndex}.
   *
   * @example
   * ```ts
   * Stream.of([1, 5, 7]).findIndex((n) => n > 1); // => 1
   * ```
   */
  findIndex(predicate: (item: T) => unknown): number {
    return reduce.findIndex(this.items, predicate);
  }

  /**
   * The index of the last match, or -1. See {@link reduce.findLastIndex}.
   *
   * @example
   * ```ts
   * Stream.of([1, 5, 7]).findLastIndex((n) => n > 1); // => 2
   * ```
   */
  findLastIndex(predicate: (item: T) => unknown): number {
    return reduce.findLastIndex(this.items, predicate);
  }

  /**
   * The items as one string. See {@link reduce.toJoined}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 3]).toJoined("-"); // => "1-2-3"
   * ```
   */
  toJoined(separator?: string): string {
    return reduce.toJoined(this.items, separator);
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
    return reduce.toFrequencies(this.items, key);
  }

  /**
   * Chunks of text or bytes, as one string. See {@link reduce.toText}.
   *
   * @example
   * ```ts
   * Stream.of([Uint8Array.of(0xc3), Uint8Array.of(0xa9)]).toText(); // => "é"
   * ```
   */
  toText(this: Stream<Chunk | number>, options?: TextOptions): string {
    return reduce.toText(this.items as Iterable<Chunk>, options);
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
    return reduce.toSumBy(this.items, selector);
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
    return reduce.toAverageBy(this.items, selector);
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
    return reduce.toMedian(this.items);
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
    return reduce.toQuantiles(this.items, fractions);
  }

  /**
   * The `count` commonest keys, with how often each occurs. See {@link reduce.toMostCommon}.
   *
   * @example
   * ```ts
   * Stream.of("banana").toMostCommon(2); // => [["a", 3], ["n", 2]]
   * ```
   */
  toMostCommon<K = T>(count: number, key?: (item: T) => K): [K, number][] {
    return reduce.toMostCommon(this.items, count, key);
  }

  /**
   * The first item, or `fallback`. See {@link reduce.toFirstOr}.
   *
   * @example
   * ```ts
   * Stream.of([]).toFirstOr("none"); // => "none"
   * ```
   */
  toFirstOr<Fallback>(fallback: Fallback): T | Fallback {
    return reduce.toFirstOr(this.items, fallback);
  }

  /**
   * The last item, or `fallback`. See {@link reduce.toLastOr}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2]).toLastOr(0); // => 2
   * ```
   */
  toLastOr<Fallback>(fallback: Fallback): T | Fallback {
    return reduce.toLastOr(this.items, fallback);
  }
}
