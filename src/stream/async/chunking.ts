import type { Collector } from "../../core/engine/collector.js";
import type { MaybePromise, Pair, Tuple } from "../../core/types.js";
import type { ByValue } from "../../core/values/byValue.js";
import type { Chunk } from "../../core/values/text.js";
import type { Group, GroupKey, ItemKeyFor } from "../../single/groupBy.js";
import * as single from "../../single/index.js";
import type { LinesOptions } from "../../single/internal/lineSplitter.js";
import type { AsyncStream } from "../asyncStream.js";
import { AsyncStreamBase } from "./base.js";

/**
 * Steps that cut the items into chunks, windows and groups.
 *
 * @category Chunks and groups
 */
export abstract class AsyncChunkingMethods<T> extends AsyncStreamBase<T> {
  /**
   * Split into arrays of `size` items. The last may be shorter. See {@link single.chunkwiseAsync}.
   */
  chunkwise(size: number): AsyncStream<T[]> {
    return this.via((items) => single.chunkwiseAsync(items, size));
  }

  /**
   * Split into arrays of `size` items, and pad the last. See {@link single.chunkwiseFilledAsync}.
   */
  chunkwiseFilled<Filler>(size: number, filler: Filler): AsyncStream<(T | Filler)[]> {
    return this.via((items) => single.chunkwiseFilledAsync(items, size, filler));
  }

  /**
   * Split into arrays that overlap by `overlap` items. See {@link single.chunkwiseOverlapAsync}.
   */
  chunkwiseOverlap(
    size: number,
    overlap: number,
    includeIncompleteTail?: boolean,
  ): AsyncStream<T[]> {
    return this.via((items) =>
      single.chunkwiseOverlapAsync(items, size, overlap, includeIncompleteTail),
    );
  }

  /**
   * Split into arrays that weigh at most `maxWeight`. See {@link single.chunkwiseByWeightAsync}.
   */
  chunkwiseByWeight(maxWeight: number, weigh: (item: T) => MaybePromise<number>): AsyncStream<T[]> {
    return this.via((items) => single.chunkwiseByWeightAsync(items, maxWeight, weigh));
  }

  /**
   * Yield sliding windows of `size` items. `tupleWindows` types them as tuples. See
   * {@link single.windowsAsync}.
   */
  windows(size: number, step?: number): AsyncStream<T[]> {
    return this.via((items) => single.windowsAsync(items, size, step));
  }

  /** Like `windows`, but typed as tuples. See {@link single.tupleWindowsAsync}. */
  tupleWindows<Length extends number>(size: Length): AsyncStream<Tuple<T, Length>> {
    return this.via((items) => single.tupleWindowsAsync(items, size));
  }

  /** Pair each item with the next one. See {@link single.pairwiseAsync}. */
  pairwise(): AsyncStream<Pair<T>> {
    return this.via((items) => single.pairwiseAsync(items));
  }

  /**
   * Split into arrays at each separator, and drop the separators. See {@link single.splitAtAsync}.
   */
  splitAt(isSeparator: (item: T) => unknown): AsyncStream<T[]> {
    return this.via((items) => single.splitAtAsync(items, isSeparator));
  }

  /** Split into arrays, cutting before each match. See {@link single.splitBeforeAsync}. */
  splitBefore(predicate: (item: T) => unknown): AsyncStream<T[]> {
    return this.via((items) => single.splitBeforeAsync(items, predicate));
  }

  /** Split into arrays, cutting after each match. See {@link single.splitAfterAsync}. */
  splitAfter(predicate: (item: T) => unknown): AsyncStream<T[]> {
    return this.via((items) => single.splitAfterAsync(items, predicate));
  }

  /**
   * Split into arrays, cutting between neighbours that pass a test. See
   * {@link single.splitWhenAsync}.
   */
  splitWhen(isBoundary: (previous: T, next: T) => unknown): AsyncStream<T[]> {
    return this.via((items) => single.splitWhenAsync(items, isBoundary));
  }

  /** Yield the items between each start marker and end marker. See {@link single.betweenAsync}. */
  between(isStart: (item: T) => unknown, isEnd: (item: T) => unknown): AsyncStream<T[]> {
    return this.via((items) => single.betweenAsync(items, isStart, isEnd));
  }

  /** Split chunks of text or bytes into lines. See {@link single.linesAsync}. */
  lines(this: AsyncStream<Chunk | number>, options?: LinesOptions): AsyncStream<string> {
    return this.via((items) => single.linesAsync(items as AsyncIterable<Chunk>, options));
  }

  /**
   * Group consecutive items with equal keys, as `[key, items]`. See
   * {@link single.groupConsecutiveAsync}.
   */
  groupConsecutive<K = T>(key?: (item: T) => K): AsyncStream<[Awaited<K>, T[]]> {
    return this.via((items) => single.groupConsecutiveAsync(items, key));
  }

  /**
   * Group all the items by key, as `[key, items]`. An array key names several groups. See
   * {@link single.groupByAsync}.
   */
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

  /**
   * Group by key, run a collector on each group, and yield `[key, result]`. See
   * {@link single.aggregateByAsync}.
   */
  aggregateBy<K, R>(key: (item: T) => K, collector: Collector<T, R>): AsyncStream<[Awaited<K>, R]> {
    return this.via((items) => single.aggregateByAsync(items, key, collector));
  }
}
