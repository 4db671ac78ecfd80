import * as combinatorics from "../../combinatorics/index.js";
import type { AsyncItemOf, AsyncSource } from "../../core/types.js";
import type { Comparator } from "../../core/values/order.js";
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
  /** This stream, then the inputs. See {@link multi.chainAsync}. */
  chainWith<Inputs extends AsyncSource[]>(
    ...inputs: Inputs
  ): AsyncStream<T | AsyncItemOf<Inputs[number]>> {
    return this.chained([], inputs);
  }

  /** The inputs, then this stream. See {@link multi.chainAsync}. */
  prependWith<Inputs extends AsyncSource[]>(
    ...inputs: Inputs
  ): AsyncStream<T | AsyncItemOf<Inputs[number]>> {
    return this.chained(inputs, []);
  }

  /** Tuples, until one source ends. See {@link multi.zipAsync}. */
  zipWith<Inputs extends AsyncSource[]>(
    ...inputs: Inputs
  ): AsyncStream<[T, ...AsyncZipTuple<Inputs>]> {
    return this.viaMany(inputs, (items) => multi.zipAsync(items, ...inputs));
  }

  /** Tuples; `LengthError` if the lengths differ. See {@link multi.zipEqualAsync}. */
  zipEqualWith<Inputs extends AsyncSource[]>(
    ...inputs: Inputs
  ): AsyncStream<[T, ...AsyncZipTuple<Inputs>]> {
    return this.viaMany(inputs, (items) => multi.zipEqualAsync(items, ...inputs));
  }

  /** Tuples until all end, with `undefined` in the gaps. See {@link multi.zipLongestAsync}. */
  zipLongestWith<Inputs extends AsyncSource[]>(
    ...inputs: Inputs
  ): AsyncStream<[T | undefined, ...AsyncZipTuple<Inputs, undefined>]> {
    return this.viaMany(inputs, (items) => multi.zipLongestAsync(items, ...inputs));
  }

  /** Tuples until all end, with `filler` in the gaps. See {@link multi.zipFilledAsync}. */
  zipFilledWith<Filler, Inputs extends AsyncSource[]>(
    filler: Filler,
    ...inputs: Inputs
  ): AsyncStream<[T | Filler, ...AsyncZipTuple<Inputs, Filler>]> {
    return this.viaMany(inputs, (items) => multi.zipFilledAsync(filler, items, ...inputs));
  }

  /** One item from each source in turn. See {@link multi.roundRobinAsync}. */
  roundRobinWith<Inputs extends AsyncSource[]>(
    ...inputs: Inputs
  ): AsyncStream<T | AsyncItemOf<Inputs[number]>> {
    return this.viaMany(inputs, (items) => multi.roundRobinAsync(items, ...inputs));
  }

  /** Merge with an array of sources, all sorted. See {@link multi.mergeSortedAsync}. */
  mergeSortedWith<S extends AsyncSource>(
    inputs: readonly S[],
    comparator?: Comparator<T | AsyncItemOf<S>>,
  ): AsyncStream<T | AsyncItemOf<S>> {
    return this.viaMany(inputs, (items) => multi.mergeSortedAsync([items, ...inputs], comparator));
  }

  /** A pair for each match in `right`. See {@link multi.innerJoinAsync}. */
  innerJoinWith<S extends AsyncSource>(
    right: S,
    leftKey: (item: T) => unknown,
    rightKey: (item: AsyncItemOf<S>) => unknown,
  ): AsyncStream<[T, AsyncItemOf<S>]> {
    return this.viaMany([right], (items) => multi.innerJoinAsync(items, right, leftKey, rightKey));
  }

  /** A pair for each match, or one with `undefined`. See {@link multi.leftJoinAsync}. */
  leftJoinWith<S extends AsyncSource>(
    right: S,
    leftKey: (item: T) => unknown,
    rightKey: (item: AsyncItemOf<S>) => unknown,
  ): AsyncStream<[T, AsyncItemOf<S> | undefined]> {
    return this.viaMany([right], (items) => multi.leftJoinAsync(items, right, leftKey, rightKey));
  }

  /** Each item with all its matches. See {@link multi.groupJoinAsync}. */
  groupJoinWith<S extends AsyncSource>(
    right: S,
    leftKey: (item: T) => unknown,
    rightKey: (item: AsyncItemOf<S>) => unknown,
  ): AsyncStream<[T, AsyncItemOf<S>[]]> {
    return this.viaMany([right], (items) => multi.groupJoinAsync(items, right, leftKey, rightKey));
  }

  /** Every tuple of one item from each source. See {@link combinatorics.cartesianProductAsync}. */
  cartesianProductWith<Inputs extends AsyncSource[]>(
    ...inputs: Inputs
  ): AsyncStream<[T, ...AsyncZipTuple<Inputs>]> {
    return this.viaMany(inputs, (items) => combinatorics.cartesianProductAsync(items, ...inputs));
  }

  /** A pair for each match, and one for each item of either side that has none. See {@link multi.fullJoinAsync}. */
  fullJoinWith<S extends AsyncSource>(
    right: S,
    leftKey: (item: T) => unknown,
    rightKey: (item: AsyncItemOf<S>) => unknown,
  ): AsyncStream<FullRow<T, AsyncItemOf<S>>> {
    return this.viaMany([right], (items) => multi.fullJoinAsync(items, right, leftKey, rightKey));
  }
}
