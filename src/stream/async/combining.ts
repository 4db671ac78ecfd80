import * as combinatorics from "../../combinatorics/index.js";
import type { AsyncItemOf, AsyncSource, MaybePromise } from "../../core/types.js";
import type { Comparator, OrderKey } from "../../core/values/order.js";
import type { FullRow } from "../../multi/fullJoin.js";
import * as multi from "../../multi/index.js";
import type { AsyncZipTuple } from "../../multi/zip.js";
import type { AsyncStream } from "../asyncStream.js";
import { AsyncStreamBase } from "./base.js";

/**
 * Steps that take further sources.
 *
 * @category Combining
 */
export abstract class AsyncCombiningMethods<T> extends AsyncStreamBase<T> {
  /** Append the items of the inputs to this stream. See {@link multi.chainAsync}. */
  chainWith<Inputs extends AsyncSource[]>(
    ...inputs: Inputs
  ): AsyncStream<T | AsyncItemOf<Inputs[number]>> {
    return this.chained([], inputs);
  }

  /** Put the items of the inputs before this stream. See {@link multi.chainAsync}. */
  prependWith<Inputs extends AsyncSource[]>(
    ...inputs: Inputs
  ): AsyncStream<T | AsyncItemOf<Inputs[number]>> {
    return this.chained(inputs, []);
  }

  /**
   * Yield tuples with one item from each source, until the shortest ends. See
   * {@link multi.zipAsync}.
   */
  zipWith<Inputs extends AsyncSource[]>(
    ...inputs: Inputs
  ): AsyncStream<[T, ...AsyncZipTuple<Inputs>]> {
    return this.viaWith(inputs, (sources) => multi.zipAsync(...sources));
  }

  /**
   * Like `zipWith`, but throws a `LengthError` if the lengths differ. See
   * {@link multi.zipEqualAsync}.
   */
  zipEqualWith<Inputs extends AsyncSource[]>(
    ...inputs: Inputs
  ): AsyncStream<[T, ...AsyncZipTuple<Inputs>]> {
    return this.viaWith(inputs, (sources) => multi.zipEqualAsync(...sources));
  }

  /**
   * Like `zipWith`, but pads shorter sources with `undefined`. See {@link multi.zipLongestAsync}.
   */
  zipLongestWith<Inputs extends AsyncSource[]>(
    ...inputs: Inputs
  ): AsyncStream<[T | undefined, ...AsyncZipTuple<Inputs, undefined>]> {
    return this.viaWith(inputs, (sources) => multi.zipLongestAsync(...sources));
  }

  /** Like `zipWith`, but pads shorter sources with `filler`. See {@link multi.zipFilledAsync}. */
  zipFilledWith<Filler, Inputs extends AsyncSource[]>(
    filler: Filler,
    ...inputs: Inputs
  ): AsyncStream<[T | Filler, ...AsyncZipTuple<Inputs, Filler>]> {
    return this.viaWith(inputs, (sources) => multi.zipFilledAsync(filler, ...sources));
  }

  /** One item from each source in turn. See {@link multi.roundRobinAsync}. */
  roundRobinWith<Inputs extends AsyncSource[]>(
    ...inputs: Inputs
  ): AsyncStream<T | AsyncItemOf<Inputs[number]>> {
    return this.viaWith(inputs, (sources) => multi.roundRobinAsync(...sources));
  }

  /**
   * Merge this sorted stream with an array of sorted sources. See {@link multi.mergeSortedAsync}.
   */
  mergeSortedWith<S extends AsyncSource>(
    inputs: readonly S[],
    comparator?: Comparator<T | AsyncItemOf<S>>,
  ): AsyncStream<T | AsyncItemOf<S>> {
    return this.viaWith(inputs, (sources) => multi.mergeSortedAsync(sources, comparator));
  }

  /** Like `mergeSortedWith`, for sources sorted by a key. See {@link multi.mergeSortedByAsync}. */
  mergeSortedByWith<S extends AsyncSource>(
    inputs: readonly S[],
    key: (item: T | AsyncItemOf<S>) => MaybePromise<OrderKey>,
  ): AsyncStream<T | AsyncItemOf<S>> {
    return this.viaWith(inputs, (sources) => multi.mergeSortedByAsync(sources, key));
  }

  /**
   * Pair each item with each item of `right` that has the same key. See
   * {@link multi.innerJoinAsync}.
   */
  innerJoinWith<S extends AsyncSource>(
    right: S,
    leftKey: (item: T) => unknown,
    rightKey: (item: AsyncItemOf<S>) => unknown,
  ): AsyncStream<[T, AsyncItemOf<S>]> {
    return this.viaWith([right], (sources) => multi.innerJoinAsync(...sources, leftKey, rightKey));
  }

  /**
   * Like `innerJoinWith`, but pairs unmatched items with `undefined`. See
   * {@link multi.leftJoinAsync}.
   */
  leftJoinWith<S extends AsyncSource>(
    right: S,
    leftKey: (item: T) => unknown,
    rightKey: (item: AsyncItemOf<S>) => unknown,
  ): AsyncStream<[T, AsyncItemOf<S> | undefined]> {
    return this.viaWith([right], (sources) => multi.leftJoinAsync(...sources, leftKey, rightKey));
  }

  /** Pair each item with an array of its matches in `right`. See {@link multi.groupJoinAsync}. */
  groupJoinWith<S extends AsyncSource>(
    right: S,
    leftKey: (item: T) => unknown,
    rightKey: (item: AsyncItemOf<S>) => unknown,
  ): AsyncStream<[T, AsyncItemOf<S>[]]> {
    return this.viaWith([right], (sources) => multi.groupJoinAsync(...sources, leftKey, rightKey));
  }

  /** Every tuple of one item from each source. See {@link combinatorics.cartesianProductAsync}. */
  cartesianProductWith<Inputs extends AsyncSource[]>(
    ...inputs: Inputs
  ): AsyncStream<[T, ...AsyncZipTuple<Inputs>]> {
    return this.viaWith(inputs, (sources) => combinatorics.cartesianProductAsync(...sources));
  }

  /** Join by key, and keep the unmatched items of both sides. See {@link multi.fullJoinAsync}. */
  fullJoinWith<S extends AsyncSource>(
    right: S,
    leftKey: (item: T) => unknown,
    rightKey: (item: AsyncItemOf<S>) => unknown,
  ): AsyncStream<FullRow<T, AsyncItemOf<S>>> {
    return this.viaWith([right], (sources) => multi.fullJoinAsync(...sources, leftKey, rightKey));
  }

  /**
   * Join two inputs that are sorted by key, and keep unmatched items. See
   * {@link multi.mergeJoinAsync}.
   */
  mergeJoinWith<S extends AsyncSource>(
    right: S,
    leftKey: (item: T) => MaybePromise<OrderKey>,
    rightKey: (item: AsyncItemOf<S>) => MaybePromise<OrderKey>,
  ): AsyncStream<FullRow<T, AsyncItemOf<S>>> {
    return this.viaWith([right], (sources) => multi.mergeJoinAsync(...sources, leftKey, rightKey));
  }
}
