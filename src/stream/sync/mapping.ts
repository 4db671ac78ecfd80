import * as collect from "../../collect/index.js";
import type { Collector } from "../../collect/internal/collector.js";
import type { Source } from "../../core/types.js";
import type { NumberOf, Numeric } from "../../core/values/numbers.js";
import * as math from "../../math/index.js";
import type { Recovered } from "../../single/catchError.js";
import type { Ending } from "../../single/finalize.js";
import type { FlatMapper, Spread } from "../../single/flatMap.js";
import type { Flattened } from "../../single/flatten.js";
import * as single from "../../single/index.js";
import type { Marked } from "../../single/markEnds.js";
import type { Progress, ProgressOptions } from "../../single/reportProgress.js";
import type { Attempt } from "../../single/tryMap.js";
import type { Stream } from "../stream.js";
import { StreamBase } from "./base.js";

/**
 * Steps that change or watch items one by one.
 *
 * @category Mapping
 */
export abstract class MappingMethods<T> extends StreamBase<T> {
  /**
   * Replace each item with what `mapper` returns. See {@link single.map}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2]).map((n) => n * 10).toArray(); // => [10, 20]
   * ```
   */
  map<R>(mapper: (item: T) => R): Stream<R> {
    return this.via(single.map<Iterable<T>, R>, mapper);
  }

  /**
   * Spread each tuple into `mapper`. See {@link single.starMap}.
   *
   * @example
   * ```ts
   * Stream.of([2, 3]).zipWith([4, 5]).starMap((a, b) => a * b).toArray(); // => [8, 15]
   * ```
   */
  starMap<Row extends readonly unknown[], R>(
    this: Stream<Row>,
    mapper: (...row: Row) => R,
  ): Stream<R> {
    return this.via((items) => single.starMap(items, mapper));
  }

  /**
   * Map, and drop `null` and `undefined` results. See {@link single.filterMap}.
   *
   * @example
   * ```ts
   * Stream.of(["ab", "c"]).filterMap((word) => word[1]).toArray(); // => ["b"]
   * ```
   */
  filterMap<R>(mapper: (item: T) => R): Stream<NonNullable<R>> {
    return this.via((items) => single.filterMap(items, mapper));
  }

  /**
   * Map, giving out the mapper's errors as values. See {@link single.tryMap}.
   *
   * @example
   * ```ts
   * Stream.of(["1", "x"]).tryMap(BigInt).map(({ ok }) => ok).toArray(); // => [true, false]
   * ```
   */
  tryMap<R>(mapper: (item: T) => R): Stream<Attempt<T, R>> {
    return this.via((items) => single.tryMap(items, mapper));
  }

  /**
   * Map, and spread the results that are iterable. See {@link single.flatMap}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2]).flatMap((n) => [n, -n]).toArray(); // => [1, -1, 2, -2]
   * ```
   */
  flatMap<R>(mapper: FlatMapper<T, R>): Stream<Spread<R>> {
    return this.via((items) => single.flatMap(items, mapper));
  }

  /**
   * Descend into nested iterables. See {@link single.flatten}. Directly after `of(map)` it reads
   * the values, as the function does; write `.values().flatten()` to have them typed as such.
   *
   * @example
   * ```ts
   * Stream.of([1, [2, [3]]]).flatten().toArray(); // => [1, 2, 3]
   * ```
   */
  flatten<Depth extends number = number>(dimensions?: Depth): Stream<Flattened<T, Depth>> {
    return this.via((items) => single.flatten(items, dimensions));
  }

  /**
   * Pair each item with its index. See {@link single.enumerate}.
   *
   * @example
   * ```ts
   * Stream.of("ab").enumerate().toArray(); // => [[0, "a"], [1, "b"]]
   * ```
   */
  enumerate(start?: number): Stream<[number, T]> {
    return this.via((items) => single.enumerate(items, start));
  }

  /**
   * The first member of each pair. See {@link single.keys}.
   *
   * @example
   * ```ts
   * Stream.of({ a: 1, b: 2 }).keys().toArray(); // => ["a", "b"]
   * ```
   */
  keys<K>(this: Stream<readonly [K, unknown]>): Stream<K> {
    return this.via((items) => single.keys(items));
  }

  /**
   * The second member of each pair. See {@link single.values}.
   *
   * @example
   * ```ts
   * Stream.of({ a: 1, b: 2 }).values().toArray(); // => [1, 2]
   * ```
   */
  values<V>(this: Stream<readonly [unknown, V]>): Stream<V> {
    return this.via((items) => single.values(items));
  }

  /**
   * Put `separator` between the items. See {@link single.intersperse}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 3]).intersperse(0).toArray(); // => [1, 0, 2, 0, 3]
   * ```
   */
  intersperse<Separator>(separator: Separator): Stream<T | Separator> {
    return this.via((items) => single.intersperse(items, separator));
  }

  /**
   * Give out `fallback` if there are no items. See {@link single.defaultIfEmpty}.
   *
   * @example
   * ```ts
   * Stream.of([]).defaultIfEmpty("none").toArray(); // => ["none"]
   * ```
   */
  defaultIfEmpty<Fallback>(fallback: Fallback): Stream<T | Fallback> {
    return this.via((items) => single.defaultIfEmpty(items, fallback));
  }

  /**
   * Call back as each item passes. See {@link single.peek}.
   *
   * @example
   * ```ts
   * let sum = 0; Stream.of([1, 2]).peek((n) => (sum += n)).toArray(); sum; // => 3
   * ```
   */
  peek(callback: (item: T) => unknown): Stream<T> {
    return this.via((items) => single.peek(items, callback));
  }

  /**
   * Report the count and the rate now and then. See {@link single.reportProgress}.
   *
   * @example
   * ```ts
   * let n = 0; Stream.of("abc").reportProgress(({ count }) => (n = count)).toArray(); n; // => 3
   * ```
   */
  reportProgress(report: (progress: Progress) => unknown, options?: ProgressOptions): Stream<T> {
    return this.via((items) => single.reportProgress(items, report, options));
  }

  /**
   * On an error, go on with the source that `recover` returns. See {@link single.catchError}.
   *
   * @example
   * ```ts
   * Stream.of(["1", "x", "3"]).map(BigInt).catchError(() => [0n]).toArray(); // => [1n, 0n]
   * ```
   */
  catchError<S extends Source | void>(recover: (error: unknown) => S): Stream<T | Recovered<S>> {
    return this.via((items) => single.catchError(items, recover));
  }

  /**
   * Call back once with how the run ended. See {@link single.finalize}.
   *
   * @example
   * ```ts
   * let calls = 0; Stream.of([1, 2]).finalize(() => calls++).toFirst(); calls; // => 1
   * ```
   */
  finalize(callback: (ending: Ending) => unknown): Stream<T> {
    return this.via((items) => single.finalize(items, callback));
  }

  /**
   * Every state of a fold. See {@link single.accumulate}.
   *
   * @example
   * ```ts
   * Stream.of("abc").accumulate((text, c) => text + c).toArray(); // => ["a", "ab", "abc"]
   * ```
   */
  accumulate(reducer: (state: T, item: T) => T): Stream<T>;
  accumulate<R>(reducer: (state: R, item: T) => R, initial: R): Stream<R>;
  accumulate<R>(reducer: (state: R, item: T) => R, ...initial: [R] | []): Stream<R> {
    return this.via((items) => single.accumulate(items, reducer, ...(initial as [R])));
  }

  /**
   * A collector's result after every item. See {@link collect.running}.
   *
   * @example
   * ```ts
   * Stream.of([1, 9, 2]).runningCollect(collect.median()).toArray(); // => [1, 5, 2]
   * ```
   */
  runningCollect<R>(collector: Collector<T, R>): Stream<R> {
    return this.via((items) => collect.running(items, collector));
  }

  /**
   * The sum so far. See {@link math.runningTotal}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 3]).runningTotal().toArray(); // => [1, 3, 6]
   * ```
   */
  runningTotal<N extends Numeric>(this: Stream<N>, initial?: NumberOf<N>): Stream<NumberOf<N>> {
    return this.via((items) => math.runningTotal(items, initial));
  }

  /**
   * `initial` or 0, less the items so far. See {@link math.runningDifference}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2]).runningDifference(10).toArray(); // => [10, 9, 7]
   * ```
   */
  runningDifference<N extends Numeric>(
    this: Stream<N>,
    initial?: NumberOf<N>,
  ): Stream<NumberOf<N>> {
    return this.via((items) => math.runningDifference(items, initial));
  }

  /**
   * The product so far. See {@link math.runningProduct}.
   *
   * @example
   * ```ts
   * Stream.of([2, 3, 4]).runningProduct().toArray(); // => [2, 6, 24]
   * ```
   */
  runningProduct<N extends Numeric>(this: Stream<N>, initial?: NumberOf<N>): Stream<NumberOf<N>> {
    return this.via((items) => math.runningProduct(items, initial));
  }

  /**
   * The mean so far. See {@link math.runningAverage}.
   *
   * @example
   * ```ts
   * Stream.of([2, 4, 9]).runningAverage().toArray(); // => [2, 3, 5]
   * ```
   */
  runningAverage<N extends Numeric>(this: Stream<N>, initial?: Numeric): Stream<number> {
    return this.via((items) => math.runningAverage(items, initial));
  }

  /**
   * The least item so far. See {@link math.runningMin}.
   *
   * @example
   * ```ts
   * Stream.of([2, 3, 1]).runningMin().toArray(); // => [2, 2, 1]
   * ```
   */
  runningMin<N extends Numeric>(this: Stream<N>, initial?: NumberOf<N>): Stream<NumberOf<N>> {
    return this.via((items) => math.runningMin(items, initial));
  }

  /**
   * The greatest item so far. See {@link math.runningMax}.
   *
   * @example
   * ```ts
   * Stream.of([2, 1, 3]).runningMax().toArray(); // => [2, 2, 3]
   * ```
   */
  runningMax<N extends Numeric>(this: Stream<N>, initial?: NumberOf<N>): Stream<NumberOf<N>> {
    return this.via((items) => math.runningMax(items, initial));
  }

  /**
   * Map with the index of each item. See {@link single.mapIndexed}.
   *
   * @example
   * ```ts
   * Stream.of("ab").mapIndexed((c, index) => c + index).toArray(); // => ["a0", "b1"]
   * ```
   */
  mapIndexed<R>(mapper: (item: T, index: number) => R): Stream<R> {
    return this.via((items) => single.mapIndexed(items, mapper));
  }

  /**
   * Each item with `isFirst` and `isLast`. See {@link single.markEnds}.
   *
   * @example
   * ```ts
   * Stream.of("ab").markEnds().map(({ isLast }) => isLast).toArray(); // => [false, true]
   * ```
   */
  markEnds(): Stream<Marked<T>> {
    return this.via((items) => single.markEnds(items));
  }

  /**
   * At least `length` items, filled up with `filler`. See {@link single.padEnd}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2]).padEnd(4, 0).toArray(); // => [1, 2, 0, 0]
   * ```
   */
  padEnd<Filler>(length: number, filler: Filler): Stream<T | Filler> {
    return this.via((items) => single.padEnd(items, length, filler));
  }
}
