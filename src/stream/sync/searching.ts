import type { Pair } from "../../core/types.js";
import type { OrderKey } from "../../core/values/order.js";
import * as reduce from "../../reduce/index.js";
import { StreamBase } from "./base.js";

/**
 * Methods that run the stream and return particular items.
 *
 * @category Finding items
 */
export abstract class SearchingMethods<T> extends StreamBase<T> {
  /**
   * The smallest item. See {@link reduce.toMin}.
   *
   * @example
   * ```ts
   * Stream.of([2, 1, 3]).toMin(); // => 1
   * ```
   */
  toMin(compareBy?: (item: T) => OrderKey): T | undefined {
    return this.terminal((items) => reduce.toMin(items, compareBy));
  }

  /**
   * The largest item. See {@link reduce.toMax}.
   *
   * @example
   * ```ts
   * Stream.of(["ab", "c"]).toMax((word) => word.length); // => "ab"
   * ```
   */
  toMax(compareBy?: (item: T) => OrderKey): T | undefined {
    return this.terminal((items) => reduce.toMax(items, compareBy));
  }

  /**
   * The smallest and the largest item. See {@link reduce.toMinMax}.
   *
   * @example
   * ```ts
   * Stream.of([2, 3, 1]).toMinMax(); // => [1, 3]
   * ```
   */
  toMinMax(compareBy?: (item: T) => OrderKey): Pair<T> | Pair<undefined> {
    return this.terminal((items) => reduce.toMinMax(items, compareBy));
  }

  /**
   * The `count` smallest items, smallest first. See {@link reduce.toSmallest}.
   *
   * @example
   * ```ts
   * Stream.of([2, 3, 1]).toSmallest(2); // => [1, 2]
   * ```
   */
  toSmallest(count: number, compareBy?: (item: T) => OrderKey): T[] {
    return this.terminal((items) => reduce.toSmallest(items, count, compareBy));
  }

  /**
   * The `count` largest items, largest first. See {@link reduce.toLargest}.
   *
   * @example
   * ```ts
   * Stream.of([2, 3, 1]).toLargest(2); // => [3, 2]
   * ```
   */
  toLargest(count: number, compareBy?: (item: T) => OrderKey): T[] {
    return this.terminal((items) => reduce.toLargest(items, count, compareBy));
  }

  /**
   * The first item. Throws a `LengthError` if there is none. See {@link reduce.toFirst}.
   *
   * @example
   * ```ts
   * Stream.of("abc").toFirst(); // => "a"
   * ```
   */
  toFirst(): T {
    return this.terminal((items) => reduce.toFirst(items));
  }

  /**
   * The first item, or `fallback`. See {@link reduce.toFirstOr}.
   *
   * @example
   * ```ts
   * Stream.of([]).toFirstOr("none"); // => "none"
   * ```
   */
  toFirstOr<Fallback>(fallback: Fallback): T | Fallback {
    return this.terminal((items) => reduce.toFirstOr(items, fallback));
  }

  /**
   * The last item. Throws a `LengthError` if there is none. See {@link reduce.toLast}.
   *
   * @example
   * ```ts
   * Stream.of("abc").toLast(); // => "c"
   * ```
   */
  toLast(): T {
    return this.terminal((items) => reduce.toLast(items));
  }

  /**
   * The last item, or `fallback`. See {@link reduce.toLastOr}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2]).toLastOr(0); // => 2
   * ```
   */
  toLastOr<Fallback>(fallback: Fallback): T | Fallback {
    return this.terminal((items) => reduce.toLastOr(items, fallback));
  }

  /**
   * The first and the last item. Throws a `LengthError` if there are none. See
   * {@link reduce.toFirstAndLast}.
   *
   * @example
   * ```ts
   * Stream.of("abc").toFirstAndLast(); // => ["a", "c"]
   * ```
   */
  toFirstAndLast(): Pair<T> {
    return this.terminal((items) => reduce.toFirstAndLast(items));
  }

  /**
   * The item at `index`. Throws a `LengthError` if there is none. See {@link reduce.toNth}.
   *
   * @example
   * ```ts
   * Stream.of("abc").toNth(1); // => "b"
   * ```
   */
  toNth(index: number): T {
    return this.terminal((items) => reduce.toNth(items, index));
  }

  /**
   * The only item. Throws a `LengthError` unless there is exactly one. See {@link reduce.toOnly}.
   *
   * @example
   * ```ts
   * Stream.of([7]).toOnly(); // => 7
   * ```
   */
  toOnly(): T {
    return this.terminal((items) => reduce.toOnly(items));
  }

  /**
   * The first match. See {@link reduce.find}.
   *
   * @example
   * ```ts
   * Stream.of([1, 5, 7]).find((n) => n > 1); // => 5
   * ```
   */
  find<Kept extends T>(predicate: (item: T) => item is Kept): Kept | undefined;
  find(predicate: (item: T) => unknown): T | undefined;
  find(predicate: (item: T) => unknown): T | undefined {
    return this.terminal((items) => reduce.find(items, predicate));
  }

  /**
   * The last match. See {@link reduce.findLast}.
   *
   * @example
   * ```ts
   * Stream.of([1, 5, 7]).findLast((n) => n > 1); // => 7
   * ```
   */
  findLast<Kept extends T>(predicate: (item: T) => item is Kept): Kept | undefined;
  findLast(predicate: (item: T) => unknown): T | undefined;
  findLast(predicate: (item: T) => unknown): T | undefined {
    return this.terminal((items) => reduce.findLast(items, predicate));
  }

  /**
   * The index of the first match, or -1. See {@link reduce.findIndex}.
   *
   * @example
   * ```ts
   * Stream.of([1, 5, 7]).findIndex((n) => n > 1); // => 1
   * ```
   */
  findIndex(predicate: (item: T) => unknown): number {
    return this.terminal((items) => reduce.findIndex(items, predicate));
  }

  /**
   * The index of the last match, or -1. See {@link reduce.findLastIndex}.
   *
   * @example
   * ```ts
   * Stream.of([1, 5, 7]).findLastIndex((n) => n > 1); // => 2
   * ```
   */
  findLastIndex(predicate: (item: T) => unknown): number {
    return this.terminal((items) => reduce.findLastIndex(items, predicate));
  }
}
