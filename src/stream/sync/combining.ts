import * as combinatorics from "../../combinatorics/index.js";
import type { ItemOf, Source } from "../../core/types.js";
import type { Comparator, OrderKey } from "../../core/values/order.js";
import type { FullRow } from "../../multi/fullJoin.js";
import * as multi from "../../multi/index.js";
import type { ZipTuple } from "../../multi/zip.js";
import type { Stream } from "../stream.js";
import { StreamBase } from "./base.js";

/**
 * Steps that take further sources.
 *
 * @category Combining
 */
export abstract class CombiningMethods<T> extends StreamBase<T> {
  /**
   * Append the items of the inputs to this stream. See {@link multi.chain}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2]).chainWith([3], [4]).toArray(); // => [1, 2, 3, 4]
   * ```
   */
  chainWith<Inputs extends Source[]>(...inputs: Inputs): Stream<T | ItemOf<Inputs[number]>> {
    return this.chained([], inputs);
  }

  /**
   * Put the items of the inputs before this stream. See {@link multi.chain}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2]).prependWith([0]).toArray(); // => [0, 1, 2]
   * ```
   */
  prependWith<Inputs extends Source[]>(...inputs: Inputs): Stream<T | ItemOf<Inputs[number]>> {
    return this.chained(inputs, []);
  }

  /**
   * Yield tuples with one item from each source, until the shortest ends. See {@link multi.zip}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 3]).zipWith("ab").toArray(); // => [[1, "a"], [2, "b"]]
   * ```
   */
  zipWith<Inputs extends Source[]>(...inputs: Inputs): Stream<[T, ...ZipTuple<Inputs>]> {
    return this.viaWith(inputs, (sources) => multi.zip(...sources));
  }

  /**
   * Like `zipWith`, but throws a `LengthError` if the lengths differ. See {@link multi.zipEqual}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 3]).zipEqualWith("ab").toArray(); // throws LengthError
   * ```
   */
  zipEqualWith<Inputs extends Source[]>(...inputs: Inputs): Stream<[T, ...ZipTuple<Inputs>]> {
    return this.viaWith(inputs, (sources) => multi.zipEqual(...sources));
  }

  /**
   * Like `zipWith`, but pads shorter sources with `undefined`. See {@link multi.zipLongest}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2]).zipLongestWith("a").toArray(); // => [[1, "a"], [2, undefined]]
   * ```
   */
  zipLongestWith<Inputs extends Source[]>(
    ...inputs: Inputs
  ): Stream<[T | undefined, ...ZipTuple<Inputs, undefined>]> {
    return this.viaWith(inputs, (sources) => multi.zipLongest(...sources));
  }

  /**
   * Like `zipWith`, but pads shorter sources with `filler`. See {@link multi.zipFilled}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2]).zipFilledWith("-", "a").toArray(); // => [[1, "a"], [2, "-"]]
   * ```
   */
  zipFilledWith<Filler, Inputs extends Source[]>(
    filler: Filler,
    ...inputs: Inputs
  ): Stream<[T | Filler, ...ZipTuple<Inputs, Filler>]> {
    return this.viaWith(inputs, (sources) => multi.zipFilled(filler, ...sources));
  }

  /**
   * One item from each source in turn. See {@link multi.roundRobin}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 3]).roundRobinWith("a").toArray(); // => [1, "a", 2, 3]
   * ```
   */
  roundRobinWith<Inputs extends Source[]>(...inputs: Inputs): Stream<T | ItemOf<Inputs[number]>> {
    return this.viaWith(inputs, (sources) => multi.roundRobin(...sources));
  }

  /**
   * Merge this sorted stream with an array of sorted sources. See {@link multi.mergeSorted}.
   *
   * @example
   * ```ts
   * Stream.of([1, 4]).mergeSortedWith([[2, 5], [3]]).toArray(); // => [1, 2, 3, 4, 5]
   * ```
   */
  mergeSortedWith<S extends Source>(
    inputs: readonly S[],
    comparator?: Comparator<T | ItemOf<S>>,
  ): Stream<T | ItemOf<S>> {
    return this.viaWith(inputs, (sources) => multi.mergeSorted(sources, comparator));
  }

  /**
   * Like `mergeSortedWith`, for sources sorted by a key. See {@link multi.mergeSortedBy}.
   *
   * @example
   * ```ts
   * Stream.of([3, 1]).mergeSortedByWith([[2]], (n) => -n).toArray(); // => [3, 2, 1]
   * ```
   */
  mergeSortedByWith<S extends Source>(
    inputs: readonly S[],
    key: (item: T | ItemOf<S>) => OrderKey,
  ): Stream<T | ItemOf<S>> {
    return this.viaWith(inputs, (sources) => multi.mergeSortedBy(sources, key));
  }

  /**
   * Pair each item with each item of `right` that has the same key. See {@link multi.innerJoin}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2]).innerJoinWith(["1"], (n) => n, Number).toArray(); // => [[1, "1"]]
   * ```
   */
  innerJoinWith<S extends Source>(
    right: S,
    leftKey: (item: T) => unknown,
    rightKey: (item: ItemOf<S>) => unknown,
  ): Stream<[T, ItemOf<S>]> {
    return this.viaWith([right], (sources) => multi.innerJoin(...sources, leftKey, rightKey));
  }

  /**
   * Like `innerJoinWith`, but pairs unmatched items with `undefined`. See {@link multi.leftJoin}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2]).leftJoinWith([1], String, String).toArray(); // => [[1, 1], [2, undefined]]
   * ```
   */
  leftJoinWith<S extends Source>(
    right: S,
    leftKey: (item: T) => unknown,
    rightKey: (item: ItemOf<S>) => unknown,
  ): Stream<[T, ItemOf<S> | undefined]> {
    return this.viaWith([right], (sources) => multi.leftJoin(...sources, leftKey, rightKey));
  }

  /**
   * Pair each item with an array of its matches in `right`. See {@link multi.groupJoin}.
   *
   * @example
   * ```ts
   * Stream.of([1]).groupJoinWith(["1", "01"], (n) => n, Number).toArray(); // => [[1, ["1", "01"]]]
   * ```
   */
  groupJoinWith<S extends Source>(
    right: S,
    leftKey: (item: T) => unknown,
    rightKey: (item: ItemOf<S>) => unknown,
  ): Stream<[T, ItemOf<S>[]]> {
    return this.viaWith([right], (sources) => multi.groupJoin(...sources, leftKey, rightKey));
  }

  /**
   * Every tuple of one item from each source. See {@link combinatorics.cartesianProduct}.
   *
   * @example
   * ```ts
   * Stream.of([1]).cartesianProductWith("ab").toArray(); // => [[1, "a"], [1, "b"]]
   * ```
   */
  cartesianProductWith<Inputs extends Source[]>(
    ...inputs: Inputs
  ): Stream<[T, ...ZipTuple<Inputs>]> {
    return this.viaWith(inputs, (sources) => combinatorics.cartesianProduct(...sources));
  }

  /**
   * Join by key, and keep the unmatched items of both sides. See {@link multi.fullJoin}.
   *
   * @example
   * ```ts
   * Stream.of([1]).fullJoinWith([1, 2], String, String).toArray(); // => [[1, 1], [undefined, 2]]
   * ```
   */
  fullJoinWith<S extends Source>(
    right: S,
    leftKey: (item: T) => unknown,
    rightKey: (item: ItemOf<S>) => unknown,
  ): Stream<FullRow<T, ItemOf<S>>> {
    return this.viaWith([right], (sources) => multi.fullJoin(...sources, leftKey, rightKey));
  }

  /**
   * Join two inputs that are sorted by key, and keep unmatched items. See {@link multi.mergeJoin}.
   *
   * @example
   * ```ts
   * Stream.of([2]).mergeJoinWith([1, 2], Number, Number).toArray(); // => [[undefined, 1], [2, 2]]
   * ```
   */
  mergeJoinWith<S extends Source>(
    right: S,
    leftKey: (item: T) => OrderKey,
    rightKey: (item: ItemOf<S>) => OrderKey,
  ): Stream<FullRow<T, ItemOf<S>>> {
    return this.viaWith([right], (sources) => multi.mergeJoin(...sources, leftKey, rightKey));
  }
}
