import type { MaybePromise, Pair } from "../../core/types.js";
import type { OrderKey } from "../../core/values/order.js";
import * as reduce from "../../reduce/index.js";
import { AsyncStreamBase } from "./base.js";

/**
 * Methods that run the stream and return particular items.
 *
 * @category Finding items
 */
export abstract class AsyncSearchingMethods<T> extends AsyncStreamBase<T> {
  /** The smallest item. See {@link reduce.toMinAsync}. */
  toMin(compareBy?: (item: T) => MaybePromise<OrderKey>): Promise<T | undefined> {
    return this.terminal((items) => reduce.toMinAsync(items, compareBy));
  }

  /** The largest item. See {@link reduce.toMaxAsync}. */
  toMax(compareBy?: (item: T) => MaybePromise<OrderKey>): Promise<T | undefined> {
    return this.terminal((items) => reduce.toMaxAsync(items, compareBy));
  }

  /** The smallest and the largest item. See {@link reduce.toMinMaxAsync}. */
  toMinMax(compareBy?: (item: T) => MaybePromise<OrderKey>): Promise<Pair<T> | Pair<undefined>> {
    return this.terminal((items) => reduce.toMinMaxAsync(items, compareBy));
  }

  /** The `count` smallest items, smallest first. See {@link reduce.toSmallestAsync}. */
  toSmallest(count: number, compareBy?: (item: T) => MaybePromise<OrderKey>): Promise<T[]> {
    return this.terminal((items) => reduce.toSmallestAsync(items, count, compareBy));
  }

  /** The `count` largest items, largest first. See {@link reduce.toLargestAsync}. */
  toLargest(count: number, compareBy?: (item: T) => MaybePromise<OrderKey>): Promise<T[]> {
    return this.terminal((items) => reduce.toLargestAsync(items, count, compareBy));
  }

  /** The first item. Throws a `LengthError` if there is none. See {@link reduce.toFirstAsync}. */
  toFirst(): Promise<T> {
    return this.terminal((items) => reduce.toFirstAsync(items));
  }

  /** The first item, or `fallback`. See {@link reduce.toFirstOrAsync}. */
  toFirstOr<Fallback>(fallback: Fallback): Promise<T | Awaited<Fallback>> {
    return this.terminal((items) => reduce.toFirstOrAsync(items, fallback));
  }

  /** The last item. Throws a `LengthError` if there is none. See {@link reduce.toLastAsync}. */
  toLast(): Promise<T> {
    return this.terminal((items) => reduce.toLastAsync(items));
  }

  /** The last item, or `fallback`. See {@link reduce.toLastOrAsync}. */
  toLastOr<Fallback>(fallback: Fallback): Promise<T | Awaited<Fallback>> {
    return this.terminal((items) => reduce.toLastOrAsync(items, fallback));
  }

  /**
   * The first and the last item. Throws a `LengthError` if there are none. See
   * {@link reduce.toFirstAndLastAsync}.
   */
  toFirstAndLast(): Promise<Pair<T>> {
    return this.terminal((items) => reduce.toFirstAndLastAsync(items));
  }

  /**
   * The item at `index`. Throws a `LengthError` if there is none. See {@link reduce.toNthAsync}.
   */
  toNth(index: number): Promise<T> {
    return this.terminal((items) => reduce.toNthAsync(items, index));
  }

  /**
   * The only item. Throws a `LengthError` unless there is exactly one. See
   * {@link reduce.toOnlyAsync}.
   */
  toOnly(): Promise<T> {
    return this.terminal((items) => reduce.toOnlyAsync(items));
  }

  /** The first match. See {@link reduce.findAsync}. */
  find<Kept extends T>(predicate: (item: T) => item is Kept): Promise<Kept | undefined>;
  find(predicate: (item: T) => unknown): Promise<T | undefined>;
  find(predicate: (item: T) => unknown): Promise<T | undefined> {
    return this.terminal((items) => reduce.findAsync(items, predicate));
  }

  /** The last match. See {@link reduce.findLastAsync}. */
  findLast<Kept extends T>(predicate: (item: T) => item is Kept): Promise<Kept | undefined>;
  findLast(predicate: (item: T) => unknown): Promise<T | undefined>;
  findLast(predicate: (item: T) => unknown): Promise<T | undefined> {
    return this.terminal((items) => reduce.findLastAsync(items, predicate));
  }

  /** The index of the first match, or -1. See {@link reduce.findIndexAsync}. */
  findIndex(predicate: (item: T) => unknown): Promise<number> {
    return this.terminal((items) => reduce.findIndexAsync(items, predicate));
  }

  /** The index of the last match, or -1. See {@link reduce.findLastIndexAsync}. */
  findLastIndex(predicate: (item: T) => unknown): Promise<number> {
    return this.terminal((items) => reduce.findLastIndexAsync(items, predicate));
  }
}
