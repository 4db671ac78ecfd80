import * as collect from "../../collect/index.js";
import type { Collector } from "../../core/engine/collector.js";
import { deferWithoutStarting } from "../../core/host/promises.js";
import type { MaybePromise } from "../../core/types.js";
import type { NumberOf, Numeric } from "../../core/values/numbers.js";
import * as math from "../../math/index.js";
import * as single from "../../single/index.js";
import type { AsyncStream } from "../asyncStream.js";
import { AsyncStreamBase } from "./base.js";

/**
 * Steps that give a result so far for each item.
 *
 * @category Running results
 */
export abstract class AsyncRunningMethods<T> extends AsyncStreamBase<T> {
  /** Yield the running result of a reducer after each item. See {@link single.accumulateAsync}. */
  accumulate(reducer: (state: T, item: T) => MaybePromise<T>): AsyncStream<T>;
  accumulate<R>(reducer: (state: R, item: T) => MaybePromise<R>, initial: R): AsyncStream<R>;
  accumulate<R>(
    reducer: (state: R, item: T) => MaybePromise<R>,
    ...initial: [R] | []
  ): AsyncStream<R> {
    deferWithoutStarting(initial[0]);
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

  /** Subtract each item in turn from `initial` or 0. See {@link math.runningDifferenceAsync}. */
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

  /** The smallest item so far. See {@link math.runningMinAsync}. */
  runningMin<N extends Numeric>(
    this: AsyncStream<N>,
    initial?: NumberOf<N>,
  ): AsyncStream<NumberOf<N>> {
    return this.via((items) => math.runningMinAsync(items, initial));
  }

  /** The largest item so far. See {@link math.runningMaxAsync}. */
  runningMax<N extends Numeric>(
    this: AsyncStream<N>,
    initial?: NumberOf<N>,
  ): AsyncStream<NumberOf<N>> {
    return this.via((items) => math.runningMaxAsync(items, initial));
  }
}
