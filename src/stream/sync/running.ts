import * as collect from "../../collect/index.js";
import type { Collector } from "../../core/engine/collector.js";
import type { NumberOf, Numeric } from "../../core/values/numbers.js";
import * as math from "../../math/index.js";
import * as single from "../../single/index.js";
import type { Stream } from "../stream.js";
import { StreamBase } from "./base.js";

/**
 * Steps that give a result so far for each item.
 *
 * @category Running results
 */
export abstract class RunningMethods<T> extends StreamBase<T> {
  /**
   * Yield the running result of a reducer after each item. See {@link single.accumulate}.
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
   * Subtract each item in turn from `initial` or 0. See {@link math.runningDifference}.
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
   * The smallest item so far. See {@link math.runningMin}.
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
   * The largest item so far. See {@link math.runningMax}.
   *
   * @example
   * ```ts
   * Stream.of([2, 1, 3]).runningMax().toArray(); // => [2, 2, 3]
   * ```
   */
  runningMax<N extends Numeric>(this: Stream<N>, initial?: NumberOf<N>): Stream<NumberOf<N>> {
    return this.via((items) => math.runningMax(items, initial));
  }
}
