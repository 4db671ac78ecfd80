import type { Source, Truthy } from "../../core/types.js";
import * as set from "../../set/index.js";
import * as single from "../../single/index.js";
import type { Bounds } from "../../single/islice.js";
import type { Stream } from "../stream.js";
import { StreamBase } from "./base.js";

/** Steps that keep some items and drop the rest. */
export abstract class SelectingMethods<T> extends StreamBase<T> {
  /** Keep the items that match. See {@link single.filter}. */
  filter<Kept extends T>(predicate: (item: T) => item is Kept): Stream<Kept>;
  filter(predicate: BooleanConstructor): Stream<Truthy<T>>;
  filter(predicate: (item: T) => unknown): Stream<T>;
  filter(predicate: (item: T) => unknown): Stream<T> {
    return this.via(single.filter<Iterable<T>>, predicate);
  }

  /** Drop the items that match. See {@link single.filterFalse}. */
  filterFalse<Dropped extends T>(
    predicate: (item: T) => item is Dropped,
  ): Stream<Exclude<T, Dropped>>;
  filterFalse(predicate: (item: T) => unknown): Stream<T>;
  filterFalse(predicate: (item: T) => unknown): Stream<T> {
    return this.via((items) => single.filterFalse(items, predicate));
  }

  /** Keep the items whose selector is truthy. See {@link single.compress}. */
  compress(selectors: Source): Stream<T> {
    return this.via((items) => single.compress(items, selectors));
  }

  /** Stop before the first item that does not match. See {@link single.takeWhile}. */
  takeWhile<Kept extends T>(predicate: (item: T) => item is Kept): Stream<Kept>;
  takeWhile(predicate: (item: T) => unknown): Stream<T>;
  takeWhile(predicate: (item: T) => unknown): Stream<T> {
    return this.via((items) => single.takeWhile(items, predicate));
  }

  /** Stop after the first match. See {@link single.takeThrough}. */
  takeThrough(isLast: (item: T) => unknown): Stream<T> {
    return this.via((items) => single.takeThrough(items, isLast));
  }

  /** Start at the first item that does not match. See {@link single.dropWhile}. */
  dropWhile(predicate: (item: T) => unknown): Stream<T> {
    return this.via((items) => single.dropWhile(items, predicate));
  }

  /** The first `count` items. See {@link single.limit}. */
  limit(count: number): Stream<T> {
    return this.via((items) => single.limit(items, count));
  }

  /** Drop `count` items, after passing `offset`. See {@link single.skip}. */
  skip(count: number, offset?: number): Stream<T> {
    return this.via((items) => single.skip(items, count, offset));
  }

  /** `count` items from `start`, `step` apart. See {@link single.slice}. */
  slice(start?: number, count?: number, step?: number): Stream<T> {
    return this.via((items) => single.slice(items, start, count, step));
  }

  /** The last `count` items. See {@link single.takeLast}. */
  takeLast(count: number): Stream<T> {
    return this.via((items) => single.takeLast(items, count));
  }

  /** All but the last `count` items. See {@link single.dropLast}. */
  dropLast(count: number): Stream<T> {
    return this.via((items) => single.dropLast(items, count));
  }

  /**
   * The first item of each key. See {@link set.distinct}. Directly after `of(map)` the default key
   * is the value, as in the function.
   */
  distinct(compareBy?: (item: T) => unknown): Stream<T> {
    return this.via((items) => set.distinct(items, compareBy));
  }

  /** The first item of each run of equal keys. See {@link set.distinctConsecutive}. */
  distinctConsecutive(compareBy?: (item: T) => unknown): Stream<T> {
    return this.via((items) => set.distinctConsecutive(items, compareBy));
  }

  /** Every item whose key came before. See {@link set.duplicates}. */
  duplicates(compareBy?: (item: T) => unknown): Stream<T> {
    return this.via((items) => set.duplicates(items, compareBy));
  }

  /** The items from `start` up to `stop`, as in Python. See {@link single.islice}. */
  islice(...bounds: Bounds): Stream<T> {
    return this.via((items) => single.islice(items, ...bounds));
  }

  /** Filter with the index of each item. See {@link single.filterIndexed}. */
  filterIndexed<Kept extends T>(predicate: (item: T, index: number) => item is Kept): Stream<Kept>;
  filterIndexed(predicate: (item: T, index: number) => unknown): Stream<T>;
  filterIndexed(predicate: (item: T, index: number) => unknown): Stream<T> {
    return this.via((items) => single.filterIndexed(items, predicate));
  }

  /** The position of every match. See {@link single.findIndices}. */
  findIndices(predicate: (item: T) => unknown): Stream<number> {
    return this.via((items) => single.findIndices(items, predicate));
  }
}
