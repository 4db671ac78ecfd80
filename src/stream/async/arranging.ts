import * as combinatorics from "../../combinatorics/index.js";
import type { MaybePromise, Pair, Tuple } from "../../core/types.js";
import type { ByValue } from "../../core/values/byValue.js";
import type { Comparator } from "../../core/values/order.js";
import type { Chunk } from "../../core/values/text.js";
import * as random from "../../random/index.js";
import type { Rng } from "../../random/internal/rng.js";
import type { Group, GroupKey, ItemKeyFor } from "../../single/groupBy.js";
import * as single from "../../single/index.js";
import type { LinesOptions } from "../../single/internal/lineSplitter.js";
import type { AsyncSortKey } from "../../single/sortBy.js";
import * as transform from "../../transform/index.js";
import type { AsyncStream } from "../asyncStream.js";
import { AsyncStreamBase } from "./base.js";

/**
 * Steps that group or reorder the items.
 *
 * @category Grouping and ordering
 */
export abstract class AsyncArrangingMethods<T> extends AsyncStreamBase<T> {
  /** Arrays of `size` items; the last may be short. See {@link single.chunkwiseAsync}. */
  chunkwise(size: number): AsyncStream<T[]> {
    return this.via((items) => single.chunkwiseAsync(items, size));
  }

  /** Arrays of `size` items, the last padded. See {@link single.chunkwiseFilledAsync}. */
  chunkwiseFilled<Filler>(size: number, filler: Filler): AsyncStream<(T | Filler)[]> {
    return this.via((items) => single.chunkwiseFilledAsync(items, size, filler));
  }

  /** Chunks that share `overlap` items. See {@link single.chunkwiseOverlapAsync}. */
  chunkwiseOverlap(
    size: number,
    overlap: number,
    includeIncompleteTail?: boolean,
  ): AsyncStream<T[]> {
    return this.via((items) =>
      single.chunkwiseOverlapAsync(items, size, overlap, includeIncompleteTail),
    );
  }

  /** Chunks that weigh at most `maxWeight`. See {@link single.chunkwiseByWeightAsync}. */
  chunkwiseByWeight(maxWeight: number, weigh: (item: T) => MaybePromise<number>): AsyncStream<T[]> {
    return this.via((items) => single.chunkwiseByWeightAsync(items, maxWeight, weigh));
  }

  /** Full sliding windows; `tupleWindows` types them as tuples. See {@link single.windowsAsync}. */
  windows(size: number, step?: number): AsyncStream<T[]> {
    return this.via((items) => single.windowsAsync(items, size, step));
  }

  /** Each item with the one after it. See {@link single.pairwiseAsync}. */
  pairwise(): AsyncStream<Pair<T>> {
    return this.via((items) => single.pairwiseAsync(items));
  }

  /** The parts between separators. See {@link single.splitAtAsync}. */
  splitAt(isSeparator: (item: T) => unknown): AsyncStream<T[]> {
    return this.via((items) => single.splitAtAsync(items, isSeparator));
  }

  /** Cut between neighbours. See {@link single.splitWhenAsync}. */
  splitWhen(isBoundary: (previous: T, next: T) => unknown): AsyncStream<T[]> {
    return this.via((items) => single.splitWhenAsync(items, isBoundary));
  }

  /** The stretches between markers. See {@link single.betweenAsync}. */
  between(isStart: (item: T) => unknown, isEnd: (item: T) => unknown): AsyncStream<T[]> {
    return this.via((items) => single.betweenAsync(items, isStart, isEnd));
  }

  /** `[key, items]` for each run of equal keys. See {@link single.groupConsecutiveAsync}. */
  groupConsecutive<K = T>(key?: (item: T) => K): AsyncStream<[Awaited<K>, T[]]> {
    return this.via((items) => single.groupConsecutiveAsync(items, key));
  }

  /** `[key, items]` for each key, over the whole input. See {@link single.groupByAsync}. */
  groupBy<K, ItemKey extends ItemKeyFor<T, MaybePromise<PropertyKey>> = undefined>(
    groupKey: ByValue<T, K>,
    itemKey?: ItemKey | ((item: T) => never),
  ): AsyncStream<[Awaited<K>, Group<T, ItemKey>]>;
  groupBy<K>(
    groupKey: (item: T) => K,
    itemKey?: undefined,
  ): AsyncStream<[GroupKey<Awaited<K>>, T[]]>;
  groupBy<K>(
    groupKey: (item: T) => K,
    itemKey: (item: T) => MaybePromise<PropertyKey>,
  ): AsyncStream<[GroupKey<Awaited<K>>, Record<string, T>]>;
  groupBy<K>(
    groupKey: (item: T) => K,
    itemKey?: (item: T) => MaybePromise<PropertyKey>,
  ): AsyncStream<[GroupKey<Awaited<K>>, T[] | Record<string, T>]>;
  groupBy<K>(
    groupKey: (item: T) => K,
    itemKey?: (item: T) => MaybePromise<PropertyKey>,
  ): AsyncStream<unknown> {
    return this.via((items) => single.groupByAsync(items, groupKey, itemKey));
  }

  /** `count` arrays, dealt in turn. See {@link transform.distributeAsync}. */
  distribute(count: number): AsyncStream<T[]> {
    return this.via((items) => transform.distributeAsync(items, count));
  }

  /** `count` contiguous arrays. See {@link transform.divideAsync}. */
  divide(count: number): AsyncStream<T[]> {
    return this.via((items) => transform.divideAsync(items, count));
  }

  /** Sort, stably. See {@link single.sortAsync}. */
  sort(comparator?: Comparator<T>): AsyncStream<T> {
    return this.via((items) => single.sortAsync(items, comparator));
  }

  /** Sort by keys, each computed once. See {@link single.sortByAsync}. */
  sortBy(...keys: AsyncSortKey<T>[]): AsyncStream<T> {
    return this.via((items) => single.sortByAsync(items, ...keys));
  }

  /** Last to first. See {@link single.reverseAsync}. */
  reverse(): AsyncStream<T> {
    return this.via((items) => single.reverseAsync(items));
  }

  /** In random order. See {@link random.shuffleAsync}. */
  shuffle(rng?: Rng): AsyncStream<T> {
    return this.via((items) => random.shuffleAsync(items, rng));
  }

  /** Every ordering of `length` items; `tuplePermutations` types them as tuples. See {@link combinatorics.permutationsAsync}. */
  permutations(length?: number): AsyncStream<T[]> {
    return this.via((items) => combinatorics.permutationsAsync(items, length));
  }

  /** Every ordering once, however items repeat. See {@link combinatorics.distinctPermutationsAsync}. */
  distinctPermutations(): AsyncStream<T[]> {
    return this.via((items) => combinatorics.distinctPermutationsAsync(items));
  }

  /** Every choice of `length` items; `tupleCombinations` types them as tuples. See {@link combinatorics.combinationsAsync}. */
  combinations(length: number): AsyncStream<T[]> {
    return this.via((items) => combinatorics.combinationsAsync(items, length));
  }

  /** Every choice of `length` items, repeats allowed. See {@link combinatorics.combinationsWithReplacementAsync}. */
  combinationsWithReplacement(length: number): AsyncStream<T[]> {
    return this.via((items) => combinatorics.combinationsWithReplacementAsync(items, length));
  }

  /** Every sequence of `length` items. See {@link combinatorics.cartesianPowerAsync}. */
  cartesianPower(length: number): AsyncStream<T[]> {
    return this.via((items) => combinatorics.cartesianPowerAsync(items, length));
  }

  /** Every subset, by size. See {@link combinatorics.powersetAsync}. */
  powerset(): AsyncStream<T[]> {
    return this.via((items) => combinatorics.powersetAsync(items));
  }

  /** Every split into non-empty groups. See {@link combinatorics.partitionsAsync}. */
  partitions(): AsyncStream<T[][]> {
    return this.via((items) => combinatorics.partitionsAsync(items));
  }

  /** Chunks of text or bytes, as lines. See {@link single.linesAsync}. */
  lines(this: AsyncStream<Chunk | number>, options?: LinesOptions): AsyncStream<string> {
    return this.via((items) => single.linesAsync(items as AsyncIterable<Chunk>, options));
  }

  /** Each match starts a new array. See {@link single.splitBeforeAsync}. */
  splitBefore(predicate: (item: T) => unknown): AsyncStream<T[]> {
    return this.via((items) => single.splitBeforeAsync(items, predicate));
  }

  /** Each match ends an array. See {@link single.splitAfterAsync}. */
  splitAfter(predicate: (item: T) => unknown): AsyncStream<T[]> {
    return this.via((items) => single.splitAfterAsync(items, predicate));
  }

  /** `windows`, typed as tuples. See {@link single.tupleWindowsAsync}. */
  tupleWindows<Length extends number>(size: Length): AsyncStream<Tuple<T, Length>> {
    return this.via((items) => single.tupleWindowsAsync(items, size));
  }

  /** `combinations`, typed as tuples. See {@link combinatorics.tupleCombinationsAsync}. */
  tupleCombinations<Length extends number>(length: Length): AsyncStream<Tuple<T, Length>> {
    return this.via((items) => combinatorics.tupleCombinationsAsync(items, length));
  }

  /** `permutations`, typed as tuples. See {@link combinatorics.tuplePermutationsAsync}. */
  tuplePermutations<Length extends number>(length: Length): AsyncStream<Tuple<T, Length>> {
    return this.via((items) => combinatorics.tuplePermutationsAsync(items, length));
  }

  /** Every choice of `length` items once, however items repeat. See {@link combinatorics.distinctCombinationsAsync}. */
  distinctCombinations(length: number): AsyncStream<T[]> {
    return this.via((items) => combinatorics.distinctCombinationsAsync(items, length));
  }
}
