import { checkFunction, checkSyncCallback } from "../core/arguments/checks.js";
import { END, isEnd, type End } from "../core/engine/markers.js";
import { open } from "../core/engine/open.js";
import { toResult } from "../core/engine/results.js";
import { runStepAsync } from "../core/engine/step.js";
import { Cursor } from "../core/engine/sync/cursor.js";
import type { AsyncItemOf, AsyncSource, Callback, ItemOf, Source } from "../core/types.js";

/**
 * Yield items while `predicate` is truthy, then stop. The first item that fails the test is read
 * but not yielded: to keep it, use `takeThrough`. If you pass a type guard, the item type is
 * narrowed.
 *
 * @example
 * ```ts
 * [...single.takeWhile([1, 2, 5, 1], (n) => n < 3)]; // => [1, 2]
 * ```
 */
export function takeWhile<S extends Source, Kept extends ItemOf<S>>(
  data: S,
  predicate: (item: ItemOf<S>) => item is Kept,
): Generator<Kept, void>;
export function takeWhile<S extends Source>(
  data: S,
  predicate: (item: ItemOf<S>) => unknown,
): Generator<ItemOf<S>, void>;
export function takeWhile<S extends Source>(
  data: S,
  predicate: (item: ItemOf<S>) => unknown,
): Generator<ItemOf<S>, void> {
  checkSyncCallback("single.takeWhile", "predicate", predicate);
  return new TakeWhileCursor(open("single.takeWhile", data), predicate);
}

/**
 * Like {@link takeWhile}, awaiting the predicate.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(single.takeWhileAsync([1, 5, 1], async (n) => n < 3)); // => [1]
 * ```
 */
export function takeWhileAsync<S extends AsyncSource, Kept extends AsyncItemOf<S>>(
  data: S,
  predicate: (item: AsyncItemOf<S>) => item is Kept,
): AsyncGenerator<Kept, void>;
export function takeWhileAsync<S extends AsyncSource>(
  data: S,
  predicate: (item: AsyncItemOf<S>) => unknown,
): AsyncGenerator<AsyncItemOf<S>, void>;
export function takeWhileAsync<S extends AsyncSource>(
  data: S,
  predicate: (item: AsyncItemOf<S>) => unknown,
): AsyncGenerator<AsyncItemOf<S>, void> {
  checkFunction("single.takeWhileAsync", "predicate", predicate);
  return runStepAsync("single.takeWhileAsync", data, {
    callback: predicate,
    accept: (item, matches) => (matches ? item : END),
  });
}

class TakeWhileCursor<T> extends Cursor<T> {
  protected closed = false;

  constructor(
    protected override readonly input: Cursor<T>,
    private readonly predicate: Callback<T>,
  ) {
    super();
  }

  pull(): T | End {
    const { input, predicate } = this;
    const item = input.pull();
    return isEnd(item) || predicate(item) ? item : this.finish();
  }

  override next(): IteratorResult<T, void> {
    let item;
    try {
      item = this.pull();
    } catch (error) {
      this.throw(error);
    }
    return toResult(item);
  }
}
