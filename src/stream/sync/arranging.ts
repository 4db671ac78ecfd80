import * as combinatorics from "../../combinatorics/index.js";
import type { Pair, Tuple } from "../../core/types.js";
import type { ByValue } from "../../core/values/byValue.js";
import type { Comparator } from "../../core/values/order.js";
import type { Chunk } from "../../core/values/text.js";
import * as random from "../../random/index.js";
import type { Rng } from "../../random/internal/rng.js";
import type { Group, GroupKey, ItemKeyFor } from "../../single/groupBy.js";
import * as single from "../../single/index.js";
import type { LinesOptions } from "../../single/internal/lineSplitter.js";
import type { SortKey } from "../../single/sortBy.js";
import * as transform from "../../transform/index.js";
import type { Stream } from "../stream.js";
import { StreamBase } from "./base.js";

/**
 * Steps that group or reorder the items.
 *
 * @category Grouping and ordering
 */
export abstract class ArrangingMethods<T> extends StreamBase<T> {
  /**
   * Arrays of `size` items; the last may be short. See {@link single.chunkwise}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 3]).chunkwise(2).toArray(); // => [[1, 2], [3]]
   * ```
   */
  chunkwise(size: number): Stream<T[]> {
    return this.via((items) => single.chunkwise(items, size));
  }

  /**
   * Arrays of `size` items, the last padded. See {@link single.chunkwiseFilled}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 3]).chunkwiseFilled(2, 0).toArray(); // => [[1, 2], [3, 0]]
   * ```
   */
  chunkwiseFilled<Filler>(size: number, filler: Filler): Stream<(T | Filler)[]> {
    return this.via((items) => single.chunkwiseFilled(items, size, filler));
  }

  /**
   * Chunks that share `overlap` items. See {@link single.chunkwiseOverlap}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 3, 4]).chunkwiseOverlap(3, 1).toArray(); // => [[1, 2, 3], [3, 4]]
   * ```
   */
  chunkwiseOverlap(size: number, overlap: number, includeIncompleteTail?: boolean): Stream<T[]> {
    return this.via((items) =>
      single.chunkwiseOverlap(items, size, overlap, includeIncompleteTail),
    );
  }

  /**
   * Chunks that weigh at most `maxWeight`. See {@link single.chunkwiseByWeight}.
   *
   * @example
   * ```ts
   * Stream.of([2, 3, 4]).chunkwiseByWeight(5, (n) => n).toArray(); // => [[2, 3], [4]]
   * ```
   */
  chunkwiseByWeight(maxWeight: number, weigh: (item: T) => number): Stream<T[]> {
    return this.via((items) => single.chunkwiseByWeight(items, maxWeight, weigh));
  }

  /**
   * Full sliding windows; `tupleWindows` types them as tuples. See {@link single.windows}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 3, 4]).windows(3).toArray(); // => [[1, 2, 3], [2, 3, 4]]
   * ```
   */
  windows(size: number, step?: number): Stream<T[]> {
    return this.via((items) => single.windows(items, size, step));
  }

  /**
   * Each item with the one after it. See {@link single.pairwise}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 3]).pairwise().toArray(); // => [[1, 2], [2, 3]]
   * ```
   */
  pairwise(): Stream<Pair<T>> {
    return this.via((items) => single.pairwise(items));
  }

  /**
   * The parts between separators. See {@link single.splitAt}.
   *
   * @example
   * ```ts
   * Stream.of([1, 0, 2, 3]).splitAt((n) => n === 0).toArray(); // => [[1], [2, 3]]
   * ```
   */
  splitAt(isSeparator: (item: T) => unknown): Stream<T[]> {
    return this.via((items) => single.splitAt(items, isSeparator));
  }

  /**
   * Cut between neighbours. See {@link single.splitWhen}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 5]).splitWhen((a, b) => b - a > 1).toArray(); // => [[1, 2], [5]]
   * ```
   */
  splitWhen(isBoundary: (previous: T, next: T) => unknown): Stream<T[]> {
    return this.via((items) => single.splitWhen(items, isBoundary));
  }

  /**
   * The stretches between markers. See {@link single.between}.
   *
   * @example
   * ```ts
   * Stream.of("a(bc)d").between((c) => c === "(", (c) => c === ")").toArray(); // => [["b", "c"]]
   * ```
   */
  between(isStart: (item: T) => unknown, isEnd: (item: T) => unknown): Stream<T[]> {
    return this.via((items) => single.between(items, isStart, isEnd));
  }

  /**
   * `[key, items]` for each run of equal keys. See {@link single.groupConsecutive}.
   *
   * @example
   * ```ts
   * Stream.of([7, 7, 8]).groupConsecutive().toArray(); // => [[7, [7, 7]], [8, [8]]]
   * ```
   */
  groupConsecutive<K = T>(key?: (item: T) => K): Stream<[K, T[]]> {
    return this.via((items) => single.groupConsecutive(items, key));
  }

  /**
   * `[key, items]` for each key, over the whole input. See {@link single.groupBy}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 3]).groupBy((n) => n % 2).toArray(); // => [[1, [1, 3]], [0, [2]]]
   * ```
   */
  groupBy<K, ItemKey extends ItemKeyFor<T> = undefined>(
    groupKey: ByValue<T, K>,
    itemKey?: ItemKey | ((item: T) => never),
  ): Stream<[K, Group<T, ItemKey>]>;
  groupBy<K>(groupKey: (item: T) => K, itemKey?: undefined): Stream<[GroupKey<K>, T[]]>;
  groupBy<K>(
    groupKey: (item: T) => K,
    itemKey: (item: T) => PropertyKey,
  ): Stream<[GroupKey<K>, Record<string, T>]>;
  groupBy<K>(
    groupKey: (item: T) => K,
    itemKey?: (item: T) => PropertyKey,
  ): Stream<[GroupKey<K>, T[] | Record<string, T>]>;
  groupBy<K>(groupKey: (item: T) => K, itemKey?: (item: T) => PropertyKey): Stream<unknown> {
    return this.via((items) => single.groupBy(items, groupKey, itemKey));
  }

  /**
   * `count` arrays, dealt in turn. See {@link transform.distribute}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 3, 4]).distribute(2).toArray(); // => [[1, 3], [2, 4]]
   * ```
   */
  distribute(count: number): Stream<T[]> {
    return this.via((items) => transform.distribute(items, count));
  }

  /**
   * `count` contiguous arrays. See {@link transform.divide}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 3, 4, 5]).divide(2).toArray(); // => [[1, 2, 3], [4, 5]]
   * ```
   */
  divide(count: number): Stream<T[]> {
    return this.via((items) => transform.divide(items, count));
  }

  /**
   * Sort, stably. See {@link single.sort}.
   *
   * @example
   * ```ts
   * Stream.of([10, 9, 1]).sort().toArray(); // => [1, 9, 10]
   * ```
   */
  sort(comparator?: Comparator<T>): Stream<T> {
    return this.via((items) => single.sort(items, comparator));
  }

  /**
   * Sort by keys, each computed once. See {@link single.sortBy}.
   *
   * @example
   * ```ts
   * Stream.of(["ab", "c"]).sortBy((word) => word.length).toArray(); // => ["c", "ab"]
   * ```
   */
  sortBy(...keys: SortKey<T>[]): Stream<T> {
    return this.via((items) => single.sortBy(items, ...keys));
  }

  /**
   * Last to first. See {@link single.reverse}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 3]).reverse().toArray(); // => [3, 2, 1]
   * ```
   */
  reverse(): Stream<T> {
    return this.via((items) => single.reverse(items));
  }

  /**
   * In random order. See {@link random.shuffle}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 3, 4]).shuffle(random.seeded(1)).toArray(); // => [3, 4, 1, 2]
   * ```
   */
  shuffle(rng?: Rng): Stream<T> {
    return this.via((items) => random.shuffle(items, rng));
  }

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
   * Every ordering once, however items repeat. See {@link combinatorics.distinctPermutations}.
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
   * Every subset, by size. See {@link combinatorics.powerset}.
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
   * Every split into non-empty groups. See {@link combinatorics.partitions}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2]).partitions().toArray(); // => [[[1, 2]], [[1], [2]]]
   * ```
   */
  partitions(): Stream<T[][]> {
    return this.via((items) => combinatorics.partitions(items));
  }

  /**
   * Chunks of text or bytes, as lines. See {@link single.lines}.
   *
   * @example
   * ```ts
   * Stream.of(["a\nb", "c\n"]).lines().toArray(); // => ["a", "bc"]
   * ```
   */
  lines(this: Stream<Chunk | number>, options?: LinesOptions): Stream<string> {
    return this.via((items) => single.lines(items as Iterable<Chunk>, options));
  }

  /**
   * Each match starts a new array. See {@link single.splitBefore}.
   *
   * @example
   * ```ts
   * Stream.of([1, 0, 2]).splitBefore((n) => n === 0).toArray(); // => [[1], [0, 2]]
   * ```
   */
  splitBefore(predicate: (item: T) => unknown): Stream<T[]> {
    return this.via((items) => single.splitBefore(items, predicate));
  }

  /**
   * Each match ends an array. See {@link single.splitAfter}.
   *
   * @example
   * ```ts
   * Stream.of([1, 0, 2]).splitAfter((n) => n === 0).toArray(); // => [[1, 0], [2]]
   * ```
   */
  splitAfter(predicate: (item: T) => unknown): Stream<T[]> {
    return this.via((items) => single.splitAfter(items, predicate));
  }

  /**
   * `windows`, typed as tuples. See {@link single.tupleWindows}.
   *
   * @example
   * ```ts
   * Stream.of([1, 4, 9]).tupleWindows(2).map(([a, b]) => b - a).toArray(); // => [3, 5]
   * ```
   */
  tupleWindows<Length extends number>(size: Length): Stream<Tuple<T, Length>> {
    return this.via((items) => single.tupleWindows(items, size));
  }

  /**
   * `combinations`, typed as tuples. See {@link combinatorics.tupleCombinations}.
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
   * `permutations`, typed as tuples. See {@link combinatorics.tuplePermutations}.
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
   * Every choice of `length` items once, however items repeat.
   * See {@link combinatorics.distinctCombinations}.
   *
   * @example
   * ```ts
   * Stream.of([1, 1, 2]).distinctCombinations(2).toArray(); // => [[1, 1], [1, 2]]
   * ```
   */
  distinctCombinations(length: number): Stream<T[]> {
    return this.via((items) => combinatorics.distinctCombinations(items, length));
  }
}
