import * as combinatorics from "../../combinatorics/index.js";
import type { Tuple } from "../../core/types.js";
import type { Stream } from "../stream.js";
import { StreamBase } from "./base.js";

/**
 * Steps that yield the selections and arrangements of the items.
 *
 * @category Combinatorics
 */
export abstract class CombinatoricsMethods<T> extends StreamBase<T> {
  /**
   * Every ordering of `length` items; `tuplePermutations` types them as tuples.
   * See {@link combinatorics.permutations}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2]).permutations().toArray(); // => [[1, 2], [2, 1]]
   * ```
   */
  permutations(length?: number): Stream<T[]> {
    return this.via((items) => combinatorics.permutations(items, length));
  }

  /**
   * Like `permutations`, but typed as tuples. See {@link combinatorics.tuplePermutations}.
   *
   * @example
   * ```ts
   * Stream.of([1, 3]).tuplePermutations(2).map(([a, b]) => a - b).toArray(); // => [-2, 2]
   * ```
   */
  tuplePermutations<Length extends number>(length: Length): Stream<Tuple<T, Length>> {
    return this.via((items) => combinatorics.tuplePermutations(items, length));
  }

  /**
   * Every distinct ordering once, even if some items are equal. See
   * {@link combinatorics.distinctPermutations}.
   *
   * @example
   * ```ts
   * Stream.of([1, 1, 2]).distinctPermutations().toArray(); // => [[1, 1, 2], [1, 2, 1], [2, 1, 1]]
   * ```
   */
  distinctPermutations(): Stream<T[]> {
    return this.via((items) => combinatorics.distinctPermutations(items));
  }

  /**
   * Every choice of `length` items; `tupleCombinations` types them as tuples.
   * See {@link combinatorics.combinations}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 3]).combinations(2).toArray(); // => [[1, 2], [1, 3], [2, 3]]
   * ```
   */
  combinations(length: number): Stream<T[]> {
    return this.via((items) => combinatorics.combinations(items, length));
  }

  /**
   * Like `combinations`, but typed as tuples. See {@link combinatorics.tupleCombinations}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 3]).tupleCombinations(2).map(([a, b]) => a * b).toArray(); // => [2, 3, 6]
   * ```
   */
  tupleCombinations<Length extends number>(length: Length): Stream<Tuple<T, Length>> {
    return this.via((items) => combinatorics.tupleCombinations(items, length));
  }

  /**
   * Every distinct choice of `length` items once, even if some items are equal. See
   * {@link combinatorics.distinctCombinations}.
   *
   * @example
   * ```ts
   * Stream.of([1, 1, 2]).distinctCombinations(2).toArray(); // => [[1, 1], [1, 2]]
   * ```
   */
  distinctCombinations(length: number): Stream<T[]> {
    return this.via((items) => combinatorics.distinctCombinations(items, length));
  }

  /**
   * Every choice of `length` items, repeats allowed.
   * See {@link combinatorics.combinationsWithReplacement}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2]).combinationsWithReplacement(2).toArray(); // => [[1, 1], [1, 2], [2, 2]]
   * ```
   */
  combinationsWithReplacement(length: number): Stream<T[]> {
    return this.via((items) => combinatorics.combinationsWithReplacement(items, length));
  }

  /**
   * Every sequence of `length` items. See {@link combinatorics.cartesianPower}.
   *
   * @example
   * ```ts
   * Stream.of([0, 1]).cartesianPower(2).toArray(); // => [[0, 0], [0, 1], [1, 0], [1, 1]]
   * ```
   */
  cartesianPower(length: number): Stream<T[]> {
    return this.via((items) => combinatorics.cartesianPower(items, length));
  }

  /**
   * Every subset, smallest first. See {@link combinatorics.powerset}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2]).powerset().toArray(); // => [[], [1], [2], [1, 2]]
   * ```
   */
  powerset(): Stream<T[]> {
    return this.via((items) => combinatorics.powerset(items));
  }

  /**
   * Every way to split the items into non-empty groups. See {@link combinatorics.partitions}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2]).partitions().toArray(); // => [[[1, 2]], [[1], [2]]]
   * ```
   */
  partitions(): Stream<T[][]> {
    return this.via((items) => combinatorics.partitions(items));
  }
}
