import type { IfIndistinct, Source, Truthy } from "../../core/types.js";
import * as set from "../../set/index.js";
import * as single from "../../single/index.js";
import type { Bounds } from "../../single/islice.js";
import type { Stream } from "../stream.js";
import { StreamBase } from "./base.js";

/**
 * Steps that keep some items and drop the rest.
 *
 * @category Selecting
 */
export abstract class SelectingMethods<T> extends StreamBase<T> {
  /**
   * Keep the items that match. See {@link single.filter}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 3]).filter((n) => n > 1).toArray(); // => [2, 3]
   * ```
   */
  filter<Kept extends T>(predicate: (item: T) => item is Kept): Stream<Kept>;
  filter(predicate: BooleanConstructor): Stream<Truthy<T>>;
  filter(predicate: (item: T) => unknown): Stream<T>;
  filter(predicate: (item: T) => unknown): Stream<T> {
    return this.via((items) => single.filter(items, predicate));
  }

  /**
   * Drop the items that match. See {@link single.filterFalse}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 3]).filterFalse((n) => n > 1).toArray(); // => [1]
   * ```
   */
  filterFalse<Dropped extends T>(
    predicate: ((item: T) => item is Dropped) & IfIndistinct<T, Dropped>,
  ): Stream<T>;
  filterFalse<Dropped extends T>(
    predicate: (item: T) => item is Dropped,
  ): Stream<Exclude<T, Dropped>>;
  filterFalse(predicate: (item: T) => unknown): Stream<T>;
  filterFalse(predicate: (item: T) => unknown): Stream<T> {
    return this.via((items) => single.filterFalse(items, predicate));
  }

  /**
   * Keep the items whose selector is truthy. See {@link single.compress}.
   *
   * @example
   * ```ts
   * Stream.of("abc").compress([1, 0, 1]).toArray(); // => ["a", "c"]
   * ```
   */
  compress(selectors: Source): Stream<T> {
    return this.viaWith([selectors], (sources) => single.compress(...sources));
  }

  /**
   * Yield items while they match, then stop. See {@link single.takeWhile}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 3, 1]).takeWhile((n) => n < 3).toArray(); // => [1, 2]
   * ```
   */
  takeWhile<Kept extends T>(predicate: (item: T) => item is Kept): Stream<Kept>;
  takeWhile(predicate: (item: T) => unknown): Stream<T>;
  takeWhile(predicate: (item: T) => unknown): Stream<T> {
    return this.via((items) => single.takeWhile(items, predicate));
  }

  /**
   * Yield items up to and including the first match. See {@link single.takeThrough}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 3, 1]).takeThrough((n) => n === 3).toArray(); // => [1, 2, 3]
   * ```
   */
  takeThrough(isLast: (item: T) => unknown): Stream<T> {
    return this.via((items) => single.takeThrough(items, isLast));
  }

  /**
   * Skip items while they match, then yield all the rest. See {@link single.dropWhile}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 3, 1]).dropWhile((n) => n < 3).toArray(); // => [3, 1]
   * ```
   */
  dropWhile(predicate: (item: T) => unknown): Stream<T> {
    return this.via((items) => single.dropWhile(items, predicate));
  }

  /**
   * The first `count` items. See {@link single.limit}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 3]).limit(2).toArray(); // => [1, 2]
   * ```
   */
  limit(count: number): Stream<T> {
    return this.via((items) => single.limit(items, count));
  }

  /**
   * Skip `count` items, starting at index `offset`. See {@link single.skip}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 3]).skip(2).toArray(); // => [3]
   * ```
   */
  skip(count: number, offset?: number): Stream<T> {
    return this.via((items) => single.skip(items, count, offset));
  }

  /**
   * Yield `count` items from index `start`, optionally every `step`th. See {@link single.slice}.
   *
   * @example
   * ```ts
   * Stream.of("abcdef").slice(2, 3).toArray(); // => ["c", "d", "e"]
   * ```
   */
  slice(start?: number, count?: number, step?: number): Stream<T> {
    return this.via((items) => single.slice(items, start, count, step));
  }

  /**
   * The last `count` items. See {@link single.takeLast}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 3]).takeLast(2).toArray(); // => [2, 3]
   * ```
   */
  takeLast(count: number): Stream<T> {
    return this.via((items) => single.takeLast(items, count));
  }

  /**
   * All but the last `count` items. See {@link single.dropLast}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 3]).dropLast(2).toArray(); // => [1]
   * ```
   */
  dropLast(count: number): Stream<T> {
    return this.via((items) => single.dropLast(items, count));
  }

  /**
   * Remove duplicates, keeping the first of each. See {@link set.distinct}.
   *
   * Called directly on a stream of a `Map`, it compares the entries by their values by default, as
   * the function does.
   *
   * @example
   * ```ts
   * Stream.of([1, 1, 2, 1]).distinct().toArray(); // => [1, 2]
   * ```
   */
  distinct(compareBy?: (item: T) => unknown): Stream<T> {
    return this.via((items) => set.distinct(items, compareBy));
  }

  /**
   * Remove consecutive duplicates. See {@link set.distinctConsecutive}.
   *
   * @example
   * ```ts
   * Stream.of([1, 1, 2, 1]).distinctConsecutive().toArray(); // => [1, 2, 1]
   * ```
   */
  distinctConsecutive(compareBy?: (item: T) => unknown): Stream<T> {
    return this.via((items) => set.distinctConsecutive(items, compareBy));
  }

  /**
   * Every item that has the same key as an earlier one. See {@link set.duplicates}.
   *
   * @example
   * ```ts
   * Stream.of([1, 1, 2, 1]).duplicates().toArray(); // => [1, 1]
   * ```
   */
  duplicates(compareBy?: (item: T) => unknown): Stream<T> {
    return this.via((items) => set.duplicates(items, compareBy));
  }

  /**
   * The items from `start` up to `stop`, as in Python. See {@link single.islice}.
   *
   * @example
   * ```ts
   * Stream.of("abcdef").islice(2, 4).toArray(); // => ["c", "d"]
   * ```
   */
  islice(...bounds: Bounds): Stream<T> {
    return this.via((items) => single.islice(items, ...bounds));
  }

  /**
   * Filter with the index of each item. See {@link single.filterIndexed}.
   *
   * @example
   * ```ts
   * Stream.of("abc").filterIndexed((_, index) => index !== 1).toArray(); // => ["a", "c"]
   * ```
   */
  filterIndexed<Kept extends T>(predicate: (item: T, index: number) => item is Kept): Stream<Kept>;
  filterIndexed(predicate: (item: T, index: number) => unknown): Stream<T>;
  filterIndexed(predicate: (item: T, index: number) => unknown): Stream<T> {
    return this.via((items) => single.filterIndexed(items, predicate));
  }

  /**
   * The index of every match. See {@link single.findIndices}.
   *
   * @example
   * ```ts
   * Stream.of("aba").findIndices((c) => c === "a").toArray(); // => [0, 2]
   * ```
   */
  findIndices(predicate: (item: T) => unknown): Stream<number> {
    return this.via((items) => single.findIndices(items, predicate));
  }
}
