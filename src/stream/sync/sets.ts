import type { ItemOf, Source } from "../../core/types.js";
import * as set from "../../set/index.js";
import type { Stream } from "../stream.js";
import { StreamBase } from "./base.js";

/**
 * Steps that combine the stream with other sources as sets in which duplicates count.
 *
 * @category Set operations
 */
export abstract class SetMethods<T> extends StreamBase<T> {
  /**
   * The values that occur in any source, counting duplicates. See {@link set.union}.
   *
   * @example
   * ```ts
   * Stream.of([1, 1]).unionWith([1, 2]).toArray(); // => [1, 1, 2]
   * ```
   */
  unionWith<Inputs extends Source[]>(...inputs: Inputs): Stream<T | ItemOf<Inputs[number]>> {
    return this.viaWith(inputs, (sources) => set.union(...sources));
  }

  /**
   * The values that occur in every source, counting duplicates. See {@link set.intersection}.
   *
   * @example
   * ```ts
   * Stream.of([1, 1, 2]).intersectionWith([1, 1, 3]).toArray(); // => [1, 1]
   * ```
   */
  intersectionWith(...inputs: Source[]): Stream<T> {
    return this.viaWith(inputs, (sources) => set.intersection(...sources));
  }

  /**
   * The values that occur in at least `minCount` sources. See {@link set.partialIntersection}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2]).partialIntersectionWith(2, [2, 3], [3, 4]).toArray(); // => [2, 3]
   * ```
   */
  partialIntersectionWith<Inputs extends Source[]>(
    minCount: number,
    ...inputs: Inputs
  ): Stream<T | ItemOf<Inputs[number]>> {
    return this.viaWith(inputs, (sources) => set.partialIntersection(minCount, ...sources));
  }

  /**
   * The values that occur more often in one source than in any other. See
   * {@link set.symmetricDifference}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2]).symmetricDifferenceWith([2, 3]).toArray(); // => [1, 3]
   * ```
   */
  symmetricDifferenceWith<Inputs extends Source[]>(
    ...inputs: Inputs
  ): Stream<T | ItemOf<Inputs[number]>> {
    return this.viaWith(inputs, (sources) => set.symmetricDifference(...sources));
  }

  /**
   * Remove one equal item for each item of the other sources. See {@link set.difference}.
   *
   * @example
   * ```ts
   * Stream.of([1, 1, 2]).differenceWith([1]).toArray(); // => [1, 2]
   * ```
   */
  differenceWith(...others: Source[]): Stream<T> {
    return this.viaWith(others, (sources) => set.difference(...sources));
  }

  /**
   * The items whose key occurs in `other`. See {@link set.intersectionBy}.
   *
   * @example
   * ```ts
   * Stream.of([1, -1, 2]).intersectionBy([1], Math.abs).toArray(); // => [1, -1]
   * ```
   */
  intersectionBy<S extends Source>(other: S, key: (item: T | ItemOf<S>) => unknown): Stream<T> {
    return this.viaWith([other], (sources) => set.intersectionBy(...sources, key));
  }

  /**
   * The items whose key does not occur in `other`. See {@link set.differenceBy}.
   *
   * @example
   * ```ts
   * Stream.of([1, -1, 2]).differenceBy([1], Math.abs).toArray(); // => [2]
   * ```
   */
  differenceBy<S extends Source>(other: S, key: (item: T | ItemOf<S>) => unknown): Stream<T> {
    return this.viaWith([other], (sources) => set.differenceBy(...sources, key));
  }
}
