import { checkFunction } from "../core/checks.js";
import { isEnd, SKIP, type End } from "../core/markers.js";
import { runStepAsync } from "../core/step.js";
import { Cursor } from "../core/sync/cursor.js";
import { open } from "../core/sync/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

/**
 * Keep the items for which `predicate` is truthy. A type guard narrows the result.
 *
 * @example
 * ```ts
 * [...single.filter([1, 2, 3, 4], (n) => n % 2 === 0)]; // => [2, 4]
 * ```
 */
export function filter<S extends Source, Kept extends ItemOf<S>>(
  data: S,
  predicate: (item: ItemOf<S>) => item is Kept,
): Generator<Kept, void>;
export function filter<S extends Source>(
  data: S,
  predicate: (item: ItemOf<S>) => unknown,
): Generator<ItemOf<S>, void>;
export function filter<S extends Source>(
  data: S,
  predicate: (item: ItemOf<S>) => unknown,
): Generator<ItemOf<S>, void> {
  checkFunction("single.filter", "predicate", predicate);
  return new FilterCursor(open("single.filter", data), predicate);
}

/**
 * Like {@link filter}, awaiting the predicate.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(single.filterAsync([1, 2, 3], async (n) => n > 1)); // => [2, 3]
 * ```
 */
export function filterAsync<S extends AsyncSource, Kept extends AsyncItemOf<S>>(
  data: S,
  predicate: (item: AsyncItemOf<S>) => item is Kept,
): AsyncGenerator<Kept, void>;
export function filterAsync<S extends AsyncSource>(
  data: S,
  predicate: (item: AsyncItemOf<S>) => unknown,
): AsyncGenerator<AsyncItemOf<S>, void>;
export function filterAsync<S extends AsyncSource>(
  data: S,
  predicate: (item: AsyncItemOf<S>) => unknown,
): AsyncGenerator<AsyncItemOf<S>, void> {
  return runStepAsync("single.filterAsync", data, {
    check: (operation) => checkFunction(operation, "predicate", predicate),
    ask: predicate,
    accept: (item, matches) => (matches ? item : SKIP),
  });
}

class FilterCursor<T> extends Cursor<T> {
  constructor(
    private readonly input: Cursor<T>,
    private readonly predicate: (item: T) => unknown,
  ) {
    super(input);
  }

  pull(): T | End {
    const { input, predicate } = this;
    for (;;) {
      const item = input.pull();
      if (isEnd(item) || predicate(item)) return item;
    }
  }
}
