import * as collect from "../../collect/index.js";
import type { Collector } from "../../collect/internal/collector.js";
import { deferIfPromise } from "../../core/host/handOver.js";
import type { AsyncSource, MaybePromise } from "../../core/types.js";
import type { NumberOf, Numeric } from "../../core/values/numbers.js";
import * as math from "../../math/index.js";
import type { AsyncRecovered } from "../../single/catchError.js";
import type { Ending } from "../../single/finalize.js";
import type { AsyncFlatMapper, AsyncSpread } from "../../single/flatMap.js";
import type { AsyncFlattened } from "../../single/flatten.js";
import * as single from "../../single/index.js";
import type { Marked } from "../../single/markEnds.js";
import type { Progress, ProgressOptions } from "../../single/reportProgress.js";
import type { Attempt } from "../../single/tryMap.js";
import type { AsyncStream } from "../asyncStream.js";
import { AsyncStreamBase } from "./base.js";

/**
 * Steps that change or watch items one by one.
 *
 * @category Mapping
 */
export abstract class AsyncMappingMethods<T> extends AsyncStreamBase<T> {
  /** Replace each item with what `mapper` returns. See {@link single.mapAsync}. */
  map<R>(mapper: (item: T) => R): AsyncStream<Awaited<R>> {
    return this.via((items) => single.mapAsync(items, mapper));
  }

  /** Spread each tuple into `mapper`. See {@link single.starMapAsync}. */
  starMap<Row extends readonly unknown[], R>(
    this: AsyncStream<Row>,
    mapper: (...row: Row) => R,
  ): AsyncStream<Awaited<R>> {
    return this.via((items) => single.starMapAsync(items, mapper));
  }

  /** Map, and drop `null` and `undefined` results. See {@link single.filterMapAsync}. */
  filterMap<R>(mapper: (item: T) => R): AsyncStream<NonNullable<Awaited<R>>> {
    return this.via((items) => single.filterMapAsync(items, mapper));
  }

  /** Map, giving out the mapper's errors as values. See {@link single.tryMapAsync}. */
  tryMap<R>(mapper: (item: T) => R): AsyncStream<Attempt<T, Awaited<R>>> {
    return this.via((items) => single.tryMapAsync(items, mapper));
  }

  /** Map, and spread the results that are iterable. See {@link single.flatMapAsync}. */
  flatMap<R>(mapper: AsyncFlatMapper<T, R>): AsyncStream<AsyncSpread<R>> {
    return this.via((items) => single.flatMapAsync(items, mapper));
  }

  /**
   * Descend into nested iterables. See {@link single.flattenAsync}. Directly after `of(map)` it reads
   * the values, as the function does; write `.values().flatten()` to have them typed as such.
   */
  flatten<Depth extends number = number>(
    dimensions?: Depth,
  ): AsyncStream<AsyncFlattened<T, Depth>> {
    return this.via((items) => single.flattenAsync(items, dimensions));
  }

  /** Pair each item with its index. See {@link single.enumerateAsync}. */
  enumerate(start?: number): AsyncStream<[number, T]> {
    return this.via((items) => single.enumerateAsync(items, start));
  }

  /** The first member of each pair. See {@link single.keysAsync}. */
  keys<K>(this: AsyncStream<readonly [K, unknown]>): AsyncStream<K> {
    return this.via((items) => single.keysAsync(items));
  }

  /** The second member of each pair. See {@link single.valuesAsync}. */
  values<V>(this: AsyncStream<readonly [unknown, V]>): AsyncStream<V> {
    return this.via((items) => single.valuesAsync(items));
  }

  /** Put `separator` between the items. See {@link single.intersperseAsync}. */
  intersperse<Separator>(separator: Separator): AsyncStream<T | Awaited<Separator>> {
    deferIfPromise(separator);
    return this.via((items) => single.intersperseAsync(items, separator));
  }

  /** Give out `fallback` if there are no items. See {@link single.defaultIfEmptyAsync}. */
  defaultIfEmpty<Fallback>(fallback: Fallback): AsyncStream<T | Awaited<Fallback>> {
    deferIfPromise(fallback);
    return this.via((items) => single.defaultIfEmptyAsync(items, fallback));
  }

  /** Call back as each item passes. See {@link single.peekAsync}. */
  peek(callback: (item: T) => unknown): AsyncStream<T> {
    return this.via((items) => single.peekAsync(items, callback));
  }

  /** Report the count and the rate now and then. See {@link single.reportProgressAsync}. */
  reportProgress(
    report: (progress: Progress) => unknown,
    options?: ProgressOptions,
  ): AsyncStream<T> {
    return this.via((items) => single.reportProgressAsync(items, report, options));
  }

  /** On an error, go on with the source that `recover` returns. See {@link single.catchErrorAsync}. */
  catchError<S extends MaybePromise<AsyncSource | void>>(
    recover: (error: unknown) => S,
  ): AsyncStream<T | AsyncRecovered<S>> {
    return this.via((items) => single.catchErrorAsync(items, recover));
  }

  /** Call back once with how the run ended. See {@link single.finalizeAsync}. */
  finalize(callback: (ending: Ending) => unknown): AsyncStream<T> {
    return this.via((items) => single.finalizeAsync(items, callback));
  }

  /** Every state of a fold. See {@link single.accumulateAsync}. */
  accumulate(reducer: (state: T, item: T) => MaybePromise<T>): AsyncStream<T>;
  accumulate<R>(reducer: (state: R, item: T) => MaybePromise<R>, initial: R): AsyncStream<R>;
  accumulate<R>(
    reducer: (state: R, item: T) => MaybePromise<R>,
    ...initial: [R] | []
  ): AsyncStream<R> {
    deferIfPromise(initial[0]);
    return this.via((items) => single.accumulateAsync(items, reducer, ...(initial as [R])));
  }

  /** A collector's result after every item. See {@link collect.runningAsync}. */
  runningCollect<R>(collector: Collector<T, R>): AsyncStream<Awaited<R>> {
    return this.via((items) => collect.runningAsync(items, collector));
  }

  /** The sum so far. See {@link math.runningTotalAsync}. */
  runningTotal<N extends Numeric>(
    this: AsyncStream<N>,
    initial?: NumberOf<N>,
  ): AsyncStream<NumberOf<N>> {
    return this.via((items) => math.runningTotalAsync(items, initial));
  }

  /** `initial` or 0, less the items so far. See {@link math.runningDifferenceAsync}. */
  runningDifference<N extends Numeric>(
    this: AsyncStream<N>,
    initial?: NumberOf<N>,
  ): AsyncStream<NumberOf<N>> {
    return this.via((items) => math.runningDifferenceAsync(items, initial));
  }

  /** The product so far. See {@link math.runningProductAsync}. */
  runningProduct<N extends Numeric>(
    this: AsyncStream<N>,
    initial?: NumberOf<N>,
  ): AsyncStream<NumberOf<N>> {
    return this.via((items) => math.runningProductAsync(items, initial));
  }

  /** The mean so far. See {@link math.runningAverageAsync}. */
  runningAverage<N extends Numeric>(this: AsyncStream<N>, initial?: Numeric): AsyncStream<number> {
    return this.via((items) => math.runningAverageAsync(items, initial));
  }

  /** The least item so far. See {@link math.runningMinAsync}. */
  runningMin<N extends Numeric>(
    this: AsyncStream<N>,
    initial?: NumberOf<N>,
  ): AsyncStream<NumberOf<N>> {
    return this.via((items) => math.runningMinAsync(items, initial));
  }

  /** The greatest item so far. See {@link math.runningMaxAsync}. */
  runningMax<N extends Numeric>(
    this: AsyncStream<N>,
    initial?: NumberOf<N>,
  ): AsyncStream<NumberOf<N>> {
    return this.via((items) => math.runningMaxAsync(items, initial));
  }

  /** Map with the index of each item. See {@link single.mapIndexedAsync}. */
  mapIndexed<R>(mapper: (item: T, index: number) => R): AsyncStream<Awaited<R>> {
    return this.via((items) => single.mapIndexedAsync(items, mapper));
  }

  /** Each item with `isFirst` and `isLast`. See {@link single.markEndsAsync}. */
  markEnds(): AsyncStream<Marked<T>> {
    return this.via((items) => single.markEndsAsync(items));
  }

  /** At least `length` items, filled up with `filler`. See {@link single.padEndAsync}. */
  padEnd<Filler>(length: number, filler: Filler): AsyncStream<T | Awaited<Filler>> {
    deferIfPromise(filler);
    return this.via((items) => single.padEndAsync(items, length, filler));
  }
}
