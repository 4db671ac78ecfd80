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

/** Steps that group or reorder the items. */
export abstract class ArrangingMethods<T> extends StreamBase<T> {
  /** Arrays of `size` items; the last may be short. See {@link single.chunkwise}. */
  chunkwise(size: number): Stream<T[]> {
    return this.via((items) => single.chunkwise(items, size));
  }

  /** Arrays of `size` items, the last padded. See {@link single.chunkwiseFilled}. */
  chunkwiseFilled<Filler>(size: number, filler: Filler): Stream<(T | Filler)[]> {
    return this.via((items) => single.chunkwiseFilled(items, size, filler));
  }

  /** Chunks that share `overlap` items. See {@link single.chunkwiseOverlap}. */
  chunkwiseOverlap(size: number, overlap: number, includeIncompleteTail?: boolean): Stream<T[]> {
    return this.via((items) =>
      single.chunkwiseOverlap(items, size, overlap, includeIncompleteTail),
    );
  }

  /** Chunks that weigh at most `maxWeight`. See {@link single.chunkwiseByWeight}. */
  chunkwiseByWeight(maxWeight: number, weigh: (item: T) => number): Stream<T[]> {
    return this.via((items) => single.chunkwiseByWeight(items, maxWeight, weigh));
  }

  /** Full sliding windows; `tupleWindows` types them as tuples. See {@link single.windows}. */
  windows(size: number, step?: number): Stream<T[]> {
    return this.via((items) => single.windows(items, size, step));
  }

  /** Each item with the one after it. See {@link single.pairwise}. */
  pairwise(): Stream<Pair<T>> {
    return this.via((items) => single.pairwise(items));
  }

  /** The parts between separators. See {@link single.splitAt}. */
  splitAt(isSeparator: (item: T) => unknown): Stream<T[]> {
    return this.via((items) => single.splitAt(items, isSeparator));
  }

  /** Cut between neighbours. See {@link single.splitWhen}. */
  splitWhen(isBoundary: (previous: T, next: T) => unknown): Stream<T[]> {
    return this.via((items) => single.splitWhen(items, isBoundary));
  }

  /** The stretches between markers. See {@link single.between}. */
  between(isStart: (item: T) => unknown, isEnd: (item: T) => unknown): Stream<T[]> {
    return this.via((items) => single.between(items, isStart, isEnd));
  }

  /** `[key, items]` for each run of equal keys. See {@link single.groupConsecutive}. */
  groupConsecutive<K = T>(key?: (item: T) => K): Stream<[K, T[]]> {
    return this.via((items) => single.groupConsecutive(items, key));
  }

  /** `[key, items]` for each key, over the whole input. See {@link single.groupBy}. */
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

  /** `count` arrays, dealt in turn. See {@link transform.distribute}. */
  distribute(count: number): Stream<T[]> {
    return this.via((items) => transform.distribute(items, count));
  }

  /** `count` contiguous arrays. See {@link transform.divide}. */
  divide(count: number): Stream<T[]> {
    return this.via((items) => transform.divide(items, count));
  }

  /** Sort, stably. See {@link single.sort}. */
  sort(comparator?: Comparator<T>): Stream<T> {
    return this.via((items) => single.sort(items, comparator));
  }

  /** Sort by keys, each computed once. See {@link single.sortBy}. */
  sortBy(...keys: SortKey<T>[]): Stream<T> {
    return this.via((items) => single.sortBy(items, ...keys));
  }

  /** Last to first. See {@link single.reverse}. */
  reverse(): Stream<T> {
    return this.via((items) => single.reverse(items));
  }

  /** In random order. See {@link random.shuffle}. */
  shuffle(rng?: Rng): Stream<T> {
    return this.via((items) => random.shuffle(items, rng));
  }

  /** Every ordering of `length` items; `tuplePermutations` types them as tuples. See {@link combinatorics.permutations}. */
  permutations(length?: number): Stream<T[]> {
    return this.via((items) => combinatorics.permutations(items, length));
  }

  /** Every ordering once, however items repeat. See {@link combinatorics.distinctPermutations}. */
  distinctPermutations(): Stream<T[]> {
    return this.via((items) => combinatorics.distinctPermutations(items));
  }

  /** Every choice of `length` items; `tupleCombinations` types them as tuples. See {@link combinatorics.combinations}. */
  combinations(length: number): Stream<T[]> {
    return this.via((items) => combinatorics.combinations(items, length));
  }

  /** Every choice of `length` items, repeats allowed. See {@link combinatorics.combinationsWithReplacement}. */
  combinationsWithReplacement(length: number): Stream<T[]> {
    return this.via((items) => combinatorics.combinationsWithReplacement(items, length));
  }

  /** Every sequence of `length` items. See {@link combinatorics.cartesianPower}. */
  cartesianPower(length: number): Stream<T[]> {
    return this.via((items) => combinatorics.cartesianPower(items, length));
  }

  /** Every subset, by size. See {@link combinatorics.powerset}. */
  powerset(): Stream<T[]> {
    return this.via((items) => combinatorics.powerset(items));
  }

  /** Every split into non-empty groups. See {@link combinatorics.partitions}. */
  partitions(): Stream<T[][]> {
    return this.via((items) => combinatorics.partitions(items));
  }

  /** Chunks of text or bytes, as lines. See {@link single.lines}. */
  lines(this: Stream<Chunk | number>, options?: LinesOptions): Stream<string> {
    return this.via((items) => single.lines(items as Iterable<Chunk>, options));
  }

  /** Each match starts a new array. See {@link single.splitBefore}. */
  splitBefore(predicate: (item: T) => unknown): Stream<T[]> {
    return this.via((items) => single.splitBefore(items, predicate));
  }

  /** Each match ends an array. See {@link single.splitAfter}. */
  splitAfter(predicate: (item: T) => unknown): Stream<T[]> {
    return this.via((items) => single.splitAfter(items, predicate));
  }

  /** `windows`, typed as tuples. See {@link single.tupleWindows}. */
  tupleWindows<Length extends number>(size: Length): Stream<Tuple<T, Length>> {
    return this.via((items) => single.tupleWindows(items, size));
  }

  /** `combinations`, typed as tuples. See {@link combinatorics.tupleCombinations}. */
  tupleCombinations<Length extends number>(length: Length): Stream<Tuple<T, Length>> {
    return this.via((items) => combinatorics.tupleCombinations(items, length));
  }

  /** `permutations`, typed as tuples. See {@link combinatorics.tuplePermutations}. */
  tuplePermutations<Length extends number>(length: Length): Stream<Tuple<T, Length>> {
    return this.via((items) => combinatorics.tuplePermutations(items, length));
  }

  /** Every choice of `length` items once, however items repeat. See {@link combinatorics.distinctCombinations}. */
  distinctCombinations(length: number): Stream<T[]> {
    return this.via((items) => combinatorics.distinctCombinations(items, length));
  }
}
