import { checkCount, checkSyncCallback } from "../../core/arguments/checks.js";
import { withIndex } from "../../core/values/withIndex.js";
import * as reduce from "../../reduce/index.js";
import * as single from "../../single/index.js";
import * as summary from "../../summary/index.js";
import { IndexedFold, type IndexedReducer } from "../internal/indexedFold.js";
import type { Stream } from "../stream.js";
import { StreamBase } from "./base.js";

/**
 * Methods named after JavaScript's iterator helpers. As in those, callbacks also get the index.
 *
 * @category Iterator helper names
 */
export abstract class HelperMethods<T> extends StreamBase<T> {
  /**
   * The first `count` items, as in {@link Stream.limit}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 3]).take(2).toArray(); // => [1, 2]
   * ```
   */
  take(count: number): Stream<T> {
    return this.via((items) => {
      checkCount("Stream.take", "count", count);
      return single.limit(items, count);
    });
  }

  /**
   * All but the first `count` items, as in {@link Stream.skip}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 3]).drop(2).toArray(); // => [3]
   * ```
   */
  drop(count: number): Stream<T> {
    return this.via((items) => {
      checkCount("Stream.drop", "count", count);
      return single.skip(items, count);
    });
  }

  /**
   * Whether any item matches. Like {@link Stream.anyMatch}, but the callback also gets the index.
   *
   * @example
   * ```ts
   * Stream.of([5, 1, 7]).some((n, index) => n === index); // => true
   * ```
   */
  some(predicate: (item: T, index: number) => unknown): boolean {
    return this.terminal((items) => {
      checkSyncCallback("Stream.some", "predicate", predicate);
      return summary.anyMatch(items, withIndex(predicate));
    });
  }

  /**
   * Whether every item matches. Like {@link Stream.allMatch}, but the callback also gets the index.
   *
   * @example
   * ```ts
   * Stream.of([0, 1, 7]).every((n, index) => n === index); // => false
   * ```
   */
  every(predicate: (item: T, index: number) => unknown): boolean {
    return this.terminal((items) => {
      checkSyncCallback("Stream.every", "predicate", predicate);
      return summary.allMatch(items, withIndex(predicate));
    });
  }

  /**
   * Reduce the items to one value. Like {@link Stream.toValue}, but the callback also gets the
   * index, and an empty stream without `initial` throws a `LengthError`.
   *
   * @example
   * ```ts
   * Stream.of("ab").reduce((text, c, index) => text + c + index, ""); // => "a0b1"
   * ```
   */
  reduce(reducer: (state: T, item: T, index: number) => T): T;
  reduce<R>(reducer: (state: R, item: T, index: number) => R, initial: R): R;
  reduce(reducer: IndexedReducer, ...initial: unknown[]): unknown {
    return this.terminal((items) => {
      const fold = new IndexedFold("Stream.reduce", reducer, initial);
      return fold.resultOf(reduce.toValue(items, fold.step, fold.seed));
    });
  }
}
