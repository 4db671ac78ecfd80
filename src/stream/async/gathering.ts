import type { Hint, IfIndistinct, MaybePromise, NotInferred } from "../../core/types.js";
import * as multi from "../../multi/index.js";
import type { Columns } from "../../multi/unzip.js";
import * as random from "../../random/index.js";
import type { Rng } from "../../random/internal/rng.js";
import * as transform from "../../transform/index.js";
import type { UseToIndex } from "../../transform/toMap.js";
import type { AsyncStream } from "../asyncStream.js";
import { AsyncStreamBase } from "./base.js";

/**
 * Methods that run the stream and put the items in a collection.
 *
 * @category Gathering
 */
export abstract class AsyncGatheringMethods<T> extends AsyncStreamBase<T> {
  /** A new array of the items. See {@link transform.toArrayAsync}. */
  toArray(): Promise<T[]> {
    return this.terminal((items) => transform.toArrayAsync(items));
  }

  /** A `Set` of the items. See {@link transform.toSetAsync}. */
  toSet(): Promise<Set<T>> {
    return this.terminal((items) => transform.toSetAsync(items));
  }

  /** A `Map` built from `[key, value]` items. See {@link transform.toMapAsync}. */
  toMap<K, V>(this: AsyncStream<readonly [K, V]> | Hint<UseToIndex>): Promise<Map<K, V>>;
  toMap<K, V>(this: AsyncStream<readonly [K, V]>): Promise<Map<K, V>> {
    return this.terminal((items) => transform.toMapAsync(items));
  }

  /** An object built from `[key, value]` items. See {@link transform.toObjectAsync}. */
  toObject<V>(
    this: AsyncStream<readonly [PropertyKey, V]> | Hint<UseToIndex>,
  ): Promise<Record<string, V>>;
  toObject<V>(this: AsyncStream<readonly [PropertyKey, V]>): Promise<Record<string, V>> {
    return this.terminal((items) => transform.toObjectAsync(items));
  }

  /** A `Map` from each key to its items. See {@link transform.toGroupsAsync}. */
  toGroups<K, V = T>(
    key: (item: T) => K,
    value?: (item: T) => MaybePromise<V>,
  ): Promise<Map<Awaited<K>, NotInferred<V>[]>> {
    return this.terminal((items) => transform.toGroupsAsync(items, key, value));
  }

  /** A `Map` from each key to its last item. See {@link transform.toIndexAsync}. */
  toIndex<K, V = T>(
    key: (item: T) => K,
    value?: (item: T) => MaybePromise<V>,
  ): Promise<Map<Awaited<K>, NotInferred<V>>> {
    return this.terminal((items) => transform.toIndexAsync(items, key, value));
  }

  /** Two arrays: the items that match, and the rest. See {@link transform.partitionAsync}. */
  partition<Kept extends T>(
    predicate: ((item: T) => item is Kept) & IfIndistinct<T, Kept>,
  ): Promise<[Kept[], T[]]>;
  partition<Kept extends T>(
    predicate: (item: T) => item is Kept,
  ): Promise<[Kept[], Exclude<T, Kept>[]]>;
  partition(predicate: (item: T) => unknown): Promise<[T[], T[]]>;
  partition(predicate: (item: T) => unknown): Promise<[T[], T[]]> {
    return this.terminal((items) => transform.partitionAsync(items, predicate));
  }

  /** An array for each column of the rows. See {@link multi.unzipAsync}. */
  unzip<Row extends readonly unknown[]>(this: AsyncStream<Row>): Promise<Columns<Row>> {
    return this.terminal((items) => multi.unzipAsync(items));
  }

  /** An array of `count` items, picked at random. See {@link random.sampleAsync}. */
  sample(count: number, rng?: Rng): Promise<T[]> {
    return this.terminal((items) => random.sampleAsync(items, count, rng));
  }
}
