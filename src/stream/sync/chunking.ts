import type { Collector } from "../../core/engine/collector.js";
import type { Pair, Tuple } from "../../core/types.js";
import type { ByValue } from "../../core/values/byValue.js";
import type { Chunk } from "../../core/values/text.js";
import type { Group, GroupKey, ItemKeyFor } from "../../single/groupBy.js";
import * as single from "../../single/index.js";
import type { LinesOptions } from "../../single/internal/lineSplitter.js";
import type { Stream } from "../stream.js";
import { StreamBase } from "./base.js";

/**
 * Steps that cut the items into chunks, windows and groups.
 *
 * @category Chunks and groups
 */
export abstract class ChunkingMethods<T> extends StreamBase<T> {
  /**
   * Split into arrays of `size` items. The last may be shorter. See {@link single.chunkwise}.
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
   * Split into arrays of `size` items, and pad the last. See {@link single.chunkwiseFilled}.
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
   * Split into arrays that overlap by `overlap` items. See {@link single.chunkwiseOverlap}.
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
   * Split into arrays that weigh at most `maxWeight`. See {@link single.chunkwiseByWeight}.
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
   * Yield sliding windows of `size` items. `tupleWindows` types them as tuples. See
   * {@link single.windows}.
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
   * Like `windows`, but typed as tuples. See {@link single.tupleWindows}.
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
   * Pair each item with the next one. See {@link single.pairwise}.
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
   * Split into arrays at each separator, and drop the separators. See {@link single.splitAt}.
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
   * Split into arrays, cutting before each match. See {@link single.splitBefore}.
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
   * Split into arrays, cutting after each match. See {@link single.splitAfter}.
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
   * Split into arrays, cutting between neighbours that pass a test. See {@link single.splitWhen}.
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
   * Yield the items between each start marker and end marker. See {@link single.between}.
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
   * Split chunks of text or bytes into lines. See {@link single.lines}.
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
   * Group consecutive items with equal keys, as `[key, items]`. See
   * {@link single.groupConsecutive}.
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
   * Group all the items by key, as `[key, items]`. An array key names several groups. See
   * {@link single.groupBy}.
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
   * Group by key, run a collector on each group, and yield `[key, result]`. See
   * {@link single.aggregateBy}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 3]).aggregateBy((n) => n % 2, collect.sum()).toArray(); // => [[1, 4], [0, 2]]
   * ```
   */
  aggregateBy<K, R>(key: (item: T) => K, collector: Collector<T, R>): Stream<[K, R]> {
    return this.via((items) => single.aggregateBy(items, key, collector));
  }
}
