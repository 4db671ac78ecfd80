import type { Hint, IfIndistinct, NotInferred } from "../../core/types.js";
import * as multi from "../../multi/index.js";
import type { Columns } from "../../multi/unzip.js";
import * as random from "../../random/index.js";
import type { Rng } from "../../random/internal/rng.js";
import * as transform from "../../transform/index.js";
import type { UseToIndex } from "../../transform/toMap.js";
import type { Stream } from "../stream.js";
import { StreamBase } from "./base.js";

/**
 * Methods that run the stream and put the items in a collection.
 *
 * @category Gathering
 */
export abstract class GatheringMethods<T> extends StreamBase<T> {
  /**
   * A new array of the items. See {@link transform.toArray}.
   *
   * @example
   * ```ts
   * Stream.of("ab").toArray(); // => ["a", "b"]
   * ```
   */
  toArray(): T[] {
    return this.terminal((items) => transform.toArray(items));
  }

  /**
   * A `Set` of the items. See {@link transform.toSet}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 1]).toSet(); // => new Set([1, 2])
   * ```
   */
  toSet(): Set<T> {
    return this.terminal((items) => transform.toSet(items));
  }

  /**
   * A `Map` built from `[key, value]` items. See {@link transform.toMap}.
   *
   * @example
   * ```ts
   * Stream.of("ab").enumerate().toMap(); // => new Map([[0, "a"], [1, "b"]])
   * ```
   */
  toMap<K, V>(this: Stream<readonly [K, V]> | Hint<UseToIndex>): Map<K, V>;
  toMap<K, V>(this: Stream<readonly [K, V]>): Map<K, V> {
    return this.terminal((items) => transform.toMap(items));
  }

  /**
   * An object built from `[key, value]` items. See {@link transform.toObject}.
   *
   * @example
   * ```ts
   * Stream.of("ab").zipWith([1, 2]).toObject(); // => { a: 1, b: 2 }
   * ```
   */
  toObject<V>(this: Stream<readonly [PropertyKey, V]> | Hint<UseToIndex>): Record<string, V>;
  toObject<V>(this: Stream<readonly [PropertyKey, V]>): Record<string, V> {
    return this.terminal((items) => transform.toObject(items));
  }

  /**
   * A `Map` from each key to its items. See {@link transform.toGroups}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 3]).toGroups((n) => n % 2); // => new Map([[1, [1, 3]], [0, [2]]])
   * ```
   */
  toGroups<K, V = T>(key: (item: T) => K, value?: (item: T) => V): Map<K, NotInferred<V>[]> {
    return this.terminal((items) => transform.toGroups(items, key, value));
  }

  /**
   * A `Map` from each key to its last item. See {@link transform.toIndex}.
   *
   * @example
   * ```ts
   * Stream.of(["ab", "c"]).toIndex((word) => word[0]); // => new Map([["a", "ab"], ["c", "c"]])
   * ```
   */
  toIndex<K, V = T>(key: (item: T) => K, value?: (item: T) => V): Map<K, NotInferred<V>> {
    return this.terminal((items) => transform.toIndex(items, key, value));
  }

  /**
   * Two arrays: the items that match, and the rest. See {@link transform.partition}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 3]).partition((n) => n > 1); // => [[2, 3], [1]]
   * ```
   */
  partition<Kept extends T>(
    predicate: ((item: T) => item is Kept) & IfIndistinct<T, Kept>,
  ): [Kept[], T[]];
  partition<Kept extends T>(predicate: (item: T) => item is Kept): [Kept[], Exclude<T, Kept>[]];
  partition(predicate: (item: T) => unknown): [T[], T[]];
  partition(predicate: (item: T) => unknown): [T[], T[]] {
    return this.terminal((items) => transform.partition(items, predicate));
  }

  /**
   * An array for each column of the rows. See {@link multi.unzip}.
   *
   * @example
   * ```ts
   * Stream.of([[1, 2], [3, 4]]).unzip(); // => [[1, 3], [2, 4]]
   * ```
   */
  unzip<Row extends readonly unknown[]>(this: Stream<Row>): Columns<Row> {
    return this.terminal((items) => multi.unzip(items));
  }

  /**
   * An array of `count` items, picked at random. See {@link random.sample}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 3, 4]).sample(2, random.seeded(1)); // => [3, 2]
   * ```
   */
  sample(count: number, rng?: Rng): T[] {
    return this.terminal((items) => random.sample(items, count, rng));
  }
}
