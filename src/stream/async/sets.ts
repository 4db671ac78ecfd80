import type { AsyncItemOf, AsyncSource } from "../../core/types.js";
import * as set from "../../set/index.js";
import type { AsyncStream } from "../asyncStream.js";
import { AsyncStreamBase } from "./base.js";

/**
 * Steps that combine the stream with other sources as sets in which duplicates count.
 *
 * @category Set operations
 */
export abstract class AsyncSetMethods<T> extends AsyncStreamBase<T> {
  /** The values that occur in any source, counting duplicates. See {@link set.unionAsync}. */
  unionWith<Inputs extends AsyncSource[]>(
    ...inputs: Inputs
  ): AsyncStream<T | AsyncItemOf<Inputs[number]>> {
    return this.viaWith(inputs, (sources) => set.unionAsync(...sources));
  }

  /**
   * The values that occur in every source, counting duplicates. See {@link set.intersectionAsync}.
   */
  intersectionWith(...inputs: AsyncSource[]): AsyncStream<T> {
    return this.viaWith(inputs, (sources) => set.intersectionAsync(...sources));
  }

  /**
   * The values that occur in at least `minCount` sources. See {@link set.partialIntersectionAsync}.
   */
  partialIntersectionWith<Inputs extends AsyncSource[]>(
    minCount: number,
    ...inputs: Inputs
  ): AsyncStream<T | AsyncItemOf<Inputs[number]>> {
    return this.viaWith(inputs, (sources) => set.partialIntersectionAsync(minCount, ...sources));
  }

  /**
   * The values that occur more often in one source than in any other. See
   * {@link set.symmetricDifferenceAsync}.
   */
  symmetricDifferenceWith<Inputs extends AsyncSource[]>(
    ...inputs: Inputs
  ): AsyncStream<T | AsyncItemOf<Inputs[number]>> {
    return this.viaWith(inputs, (sources) => set.symmetricDifferenceAsync(...sources));
  }

  /** Remove one equal item for each item of the other sources. See {@link set.differenceAsync}. */
  differenceWith(...others: AsyncSource[]): AsyncStream<T> {
    return this.viaWith(others, (sources) => set.differenceAsync(...sources));
  }

  /** The items whose key occurs in `other`. See {@link set.intersectionByAsync}. */
  intersectionBy<S extends AsyncSource>(
    other: S,
    key: (item: T | AsyncItemOf<S>) => unknown,
  ): AsyncStream<T> {
    return this.viaWith([other], (sources) => set.intersectionByAsync(...sources, key));
  }

  /** The items whose key does not occur in `other`. See {@link set.differenceByAsync}. */
  differenceBy<S extends AsyncSource>(
    other: S,
    key: (item: T | AsyncItemOf<S>) => unknown,
  ): AsyncStream<T> {
    return this.viaWith([other], (sources) => set.differenceByAsync(...sources, key));
  }
}
