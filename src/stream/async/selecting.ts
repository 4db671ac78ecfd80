import type { AsyncSource, IfIndistinct, Truthy } from "../../core/types.js";
import * as set from "../../set/index.js";
import * as single from "../../single/index.js";
import type { Bounds } from "../../single/islice.js";
import type { AsyncStream } from "../asyncStream.js";
import { AsyncStreamBase } from "./base.js";

/**
 * Steps that keep some items and drop the rest.
 *
 * @category Selecting
 */
export abstract class AsyncSelectingMethods<T> extends AsyncStreamBase<T> {
  /** Keep the items that match. See {@link single.filterAsync}. */
  filter<Kept extends T>(predicate: (item: T) => item is Kept): AsyncStream<Kept>;
  filter(predicate: BooleanConstructor): AsyncStream<Truthy<T>>;
  filter(predicate: (item: T) => unknown): AsyncStream<T>;
  filter(predicate: (item: T) => unknown): AsyncStream<T> {
    return this.via((items) => single.filterAsync(items, predicate));
  }

  /** Drop the items that match. See {@link single.filterFalseAsync}. */
  filterFalse<Dropped extends T>(
    predicate: ((item: T) => item is Dropped) & IfIndistinct<T, Dropped>,
  ): AsyncStream<T>;
  filterFalse<Dropped extends T>(
    predicate: (item: T) => item is Dropped,
  ): AsyncStream<Exclude<T, Dropped>>;
  filterFalse(predicate: (item: T) => unknown): AsyncStream<T>;
  filterFalse(predicate: (item: T) => unknown): AsyncStream<T> {
    return this.via((items) => single.filterFalseAsync(items, predicate));
  }

  /** Keep the items whose selector is truthy. See {@link single.compressAsync}. */
  compress(selectors: AsyncSource): AsyncStream<T> {
    return this.viaWith([selectors], (sources) => single.compressAsync(...sources));
  }

  /** Yield items while they match, then stop. See {@link single.takeWhileAsync}. */
  takeWhile<Kept extends T>(predicate: (item: T) => item is Kept): AsyncStream<Kept>;
  takeWhile(predicate: (item: T) => unknown): AsyncStream<T>;
  takeWhile(predicate: (item: T) => unknown): AsyncStream<T> {
    return this.via((items) => single.takeWhileAsync(items, predicate));
  }

  /** Yield items up to and including the first match. See {@link single.takeThroughAsync}. */
  takeThrough(isLast: (item: T) => unknown): AsyncStream<T> {
    return this.via((items) => single.takeThroughAsync(items, isLast));
  }

  /** Skip items while they match, then yield all the rest. See {@link single.dropWhileAsync}. */
  dropWhile(predicate: (item: T) => unknown): AsyncStream<T> {
    return this.via((items) => single.dropWhileAsync(items, predicate));
  }

  /** The first `count` items. See {@link single.limitAsync}. */
  limit(count: number): AsyncStream<T> {
    return this.via((items) => single.limitAsync(items, count));
  }

  /** Skip `count` items, starting at index `offset`. See {@link single.skipAsync}. */
  skip(count: number, offset?: number): AsyncStream<T> {
    return this.via((items) => single.skipAsync(items, count, offset));
  }

  /**
   * Yield `count` items from index `start`, optionally every `step`th. See
   * {@link single.sliceAsync}.
   */
  slice(start?: number, count?: number, step?: number): AsyncStream<T> {
    return this.via((items) => single.sliceAsync(items, start, count, step));
  }

  /** The last `count` items. See {@link single.takeLastAsync}. */
  takeLast(count: number): AsyncStream<T> {
    return this.via((items) => single.takeLastAsync(items, count));
  }

  /** All but the last `count` items. See {@link single.dropLastAsync}. */
  dropLast(count: number): AsyncStream<T> {
    return this.via((items) => single.dropLastAsync(items, count));
  }

  /**
   * Remove duplicates, keeping the first of each. See {@link set.distinctAsync}.
   *
   * Called directly on a stream of a `Map`, it compares the entries by their values by default, as
   * the function does.
   */
  distinct(compareBy?: (item: T) => unknown): AsyncStream<T> {
    return this.via((items) => set.distinctAsync(items, compareBy));
  }

  /** Remove consecutive duplicates. See {@link set.distinctConsecutiveAsync}. */
  distinctConsecutive(compareBy?: (item: T) => unknown): AsyncStream<T> {
    return this.via((items) => set.distinctConsecutiveAsync(items, compareBy));
  }

  /** Every item that has the same key as an earlier one. See {@link set.duplicatesAsync}. */
  duplicates(compareBy?: (item: T) => unknown): AsyncStream<T> {
    return this.via((items) => set.duplicatesAsync(items, compareBy));
  }

  /** The items from `start` up to `stop`, as in Python. See {@link single.isliceAsync}. */
  islice(...bounds: Bounds): AsyncStream<T> {
    return this.via((items) => single.isliceAsync(items, ...bounds));
  }

  /** Filter with the index of each item. See {@link single.filterIndexedAsync}. */
  filterIndexed<Kept extends T>(
    predicate: (item: T, index: number) => item is Kept,
  ): AsyncStream<Kept>;
  filterIndexed(predicate: (item: T, index: number) => unknown): AsyncStream<T>;
  filterIndexed(predicate: (item: T, index: number) => unknown): AsyncStream<T> {
    return this.via((items) => single.filterIndexedAsync(items, predicate));
  }

  /** The index of every match. See {@link single.findIndicesAsync}. */
  findIndices(predicate: (item: T) => unknown): AsyncStream<number> {
    return this.via((items) => single.findIndicesAsync(items, predicate));
  }
}
