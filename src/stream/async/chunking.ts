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

  /** `windows`, typed as tuples. See {@link single.tupleWindowsAsync}. */
  tupleWindows<Length extends number>(size: Length): AsyncStream<Tuple<T, Length>> {
    return this.via((items) => single.tupleWindowsAsync(items, size));
  }

  /** Each item with the one after it. See {@link single.pairwiseAsync}. */
  pairwise(): AsyncStream<Pair<T>> {
    return this.via((items) => single.pairwiseAsync(items));
  }

  /** The parts between separators. See {@link single.splitAtAsync}. */
  splitAt(isSeparator: (item: T) => unknown): AsyncStream<T[]> {
    return this.via((items) => single.splitAtAsync(items, isSeparator));
  }

  /** Each match starts a new array. See {@link single.splitBeforeAsync}. */
  splitBefore(predicate: (item: T) => unknown): AsyncStream<T[]> {
    return this.via((items) => single.splitBeforeAsync(items, predicate));
  }

  /** Each match ends an array. See {@link single.splitAfterAsync}. */
  splitAfter(predicate: (item: T) => unknown): AsyncStream<T[]> {
    return this.via((items) => single.splitAfterAsync(items, predicate));
  }

  /** Cut between neighbours. See {@link single.splitWhenAsync}. */
  splitWhen(isBoundary: (previous: T, next: T) => unknown): AsyncStream<T[]> {
    return this.via((items) => single.splitWhenAsync(items, isBoundary));
  }

  /** The stretches between markers. See {@link single.betweenAsync}. */
  between(isStart: (item: T) => unknown, isEnd: (item: T) => unknown): AsyncStream<T[]> {
    return this.via((items) => single.betweenAsync(items, isStart, isEnd));
  }

  /** Chunks of text or bytes, as lines. See {@link single.linesAsync}. */
  lines(this: AsyncStream<Chunk | number>, options?: LinesOptions): AsyncStream<string> {
    return this.via((items) => single.linesAsync(items as AsyncIterable<Chunk>, options));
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

  /** `[key, result]` for each key, by a collector. See {@link single.aggregateByAsync}. */
  aggregateBy<K, R>(key: (item: T) => K, collector: Collector<T, R>): AsyncStream<[Awaited<K>, R]> {
    return this.via((items) => single.aggregateByAsync(items, key, collector));
  }
}
