import * as combinatorics from "../../combinatorics/index.js";
import type { Tuple } from "../../core/types.js";
import type { AsyncStream } from "../asyncStream.js";
import { AsyncStreamBase } from "./base.js";

/**
 * Steps that yield the selections and arrangements of the items.
 *
 * @category Combinatorics
 */
export abstract class AsyncCombinatoricsMethods<T> extends AsyncStreamBase<T> {
  /** Every ordering of `length` items; `tuplePermutations` types them as tuples. See {@link combinatorics.permutationsAsync}. */
  permutations(length?: number): AsyncStream<T[]> {
    return this.via((items) => combinatorics.permutationsAsync(items, length));
  }

  /** Like `permutations`, but typed as tuples. See {@link combinatorics.tuplePermutationsAsync}. */
  tuplePermutations<Length extends number>(length: Length): AsyncStream<Tuple<T, Length>> {
    return this.via((items) => combinatorics.tuplePermutationsAsync(items, length));
  }

  /**
   * Every distinct ordering once, even if some items are equal. See
   * {@link combinatorics.distinctPermutationsAsync}.
   */
  distinctPermutations(): AsyncStream<T[]> {
    return this.via((items) => combinatorics.distinctPermutationsAsync(items));
  }

  /** Every choice of `length` items; `tupleCombinations` types them as tuples. See {@link combinatorics.combinationsAsync}. */
  combinations(length: number): AsyncStream<T[]> {
    return this.via((items) => combinatorics.combinationsAsync(items, length));
  }

  /** Like `combinations`, but typed as tuples. See {@link combinatorics.tupleCombinationsAsync}. */
  tupleCombinations<Length extends number>(length: Length): AsyncStream<Tuple<T, Length>> {
    return this.via((items) => combinatorics.tupleCombinationsAsync(items, length));
  }

  /**
   * Every distinct choice of `length` items once, even if some items are equal. See
   * {@link combinatorics.distinctCombinationsAsync}.
   */
  distinctCombinations(length: number): AsyncStream<T[]> {
    return this.via((items) => combinatorics.distinctCombinationsAsync(items, length));
  }

  /** Every choice of `length` items, repeats allowed. See {@link combinatorics.combinationsWithReplacementAsync}. */
  combinationsWithReplacement(length: number): AsyncStream<T[]> {
    return this.via((items) => combinatorics.combinationsWithReplacementAsync(items, length));
  }

  /** Every sequence of `length` items. See {@link combinatorics.cartesianPowerAsync}. */
  cartesianPower(length: number): AsyncStream<T[]> {
    return this.via((items) => combinatorics.cartesianPowerAsync(items, length));
  }

  /** Every subset, smallest first. See {@link combinatorics.powersetAsync}. */
  powerset(): AsyncStream<T[]> {
    return this.via((items) => combinatorics.powersetAsync(items));
  }

  /**
   * Every way to split the items into non-empty groups. See {@link combinatorics.partitionsAsync}.
   */
  partitions(): AsyncStream<T[][]> {
    return this.via((items) => combinatorics.partitionsAsync(items));
  }
}
