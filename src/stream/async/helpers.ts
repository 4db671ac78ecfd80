import { checkCount, checkFunction } from "../../core/arguments/checks.js";
import type { MaybePromise } from "../../core/types.js";
import { withIndex } from "../../core/values/withIndex.js";
import * as reduce from "../../reduce/index.js";
import * as single from "../../single/index.js";
import * as summary from "../../summary/index.js";
import type { AsyncStream } from "../asyncStream.js";
import { IndexedFold, type IndexedReducer } from "../internal/indexedFold.js";
import { AsyncStreamBase } from "./base.js";

/**
 * Methods named after JavaScript's iterator helpers. As in those, callbacks also get the index.
 *
 * @category Iterator helper names
 */
export abstract class AsyncHelperMethods<T> extends AsyncStreamBase<T> {
  /** The first `count` items, as in {@link AsyncStream.limit}. */
  take(count: number): AsyncStream<T> {
    return this.via((items) => {
      checkCount("AsyncStream.take", "count", count);
      return single.limitAsync(items, count);
    });
  }

  /** All but the first `count` items, as in {@link AsyncStream.skip}. */
  drop(count: number): AsyncStream<T> {
    return this.via((items) => {
      checkCount("AsyncStream.drop", "count", count);
      return single.skipAsync(items, count);
    });
  }

  /**
   * Whether any item matches. Like {@link AsyncStream.anyMatch}, but the callback also gets the
   * index.
   */
  some(predicate: (item: T, index: number) => unknown): Promise<boolean> {
    return this.terminal(async (items) => {
      checkFunction("AsyncStream.some", "predicate", predicate);
      return summary.anyMatchAsync(items, withIndex(predicate));
    });
  }

  /**
   * Whether every item matches. Like {@link AsyncStream.allMatch}, but the callback also gets the
   * index.
   */
  every(predicate: (item: T, index: number) => unknown): Promise<boolean> {
    return this.terminal(async (items) => {
      checkFunction("AsyncStream.every", "predicate", predicate);
      return summary.allMatchAsync(items, withIndex(predicate));
    });
  }

  /**
   * Reduce the items to one value. Like {@link AsyncStream.toValue}, but the callback also gets the
   * index, and an empty stream without `initial` rejects with a `LengthError`.
   */
  reduce(reducer: (state: T, item: T, index: number) => MaybePromise<T>): Promise<T>;
  reduce<R>(reducer: (state: R, item: T, index: number) => MaybePromise<R>, initial: R): Promise<R>;
  reduce(reducer: IndexedReducer, ...initial: unknown[]): Promise<unknown> {
    return this.terminal(async (items) => {
      const fold = new IndexedFold("AsyncStream.reduce", reducer, initial);
      return fold.resultOf(await reduce.toValueAsync(items, fold.step, fold.seed));
    });
  }
}
