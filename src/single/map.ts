import { checkFunction } from "../core/checks.js";
import { END, isEnd, type End } from "../core/markers.js";
import { runStepAsync } from "../core/step.js";
import { Cursor } from "../core/sync/cursor.js";
import { open } from "../core/sync/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

/**
 * Replace each item with what `mapper` returns for it.
 *
 * @example
 * ```ts
 * [...single.map([1, 2, 3], (n) => n * 10)]; // => [10, 20, 30]
 * ```
 */
export function map<S extends Source, R>(
  data: S,
  mapper: (item: ItemOf<S>) => R,
): Generator<R, void> {
  checkFunction("single.map", "mapper", mapper);
  return new MapCursor(open("single.map", data), mapper);
}

/**
 * Like {@link map}, awaiting one call at a time. To run several at once, use `flow.mapConcurrent`.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(single.mapAsync([1, 2], async (n) => n * 10)); // => [10, 20]
 * ```
 */
export function mapAsync<S extends AsyncSource, R>(
  data: S,
  mapper: (item: AsyncItemOf<S>) => R,
): AsyncGenerator<Awaited<R>, void> {
  return runStepAsync("single.mapAsync", data, {
    check: (operation) => checkFunction(operation, "mapper", mapper),
    ask: mapper,
    accept: (_, mapped) => mapped as Awaited<R>,
  });
}

class MapCursor<T, R> extends Cursor<R> {
  constructor(
    private readonly input: Cursor<T>,
    private readonly mapper: (item: T) => R,
  ) {
    super(input);
  }

  pull(): R | End {
    const { input, mapper } = this;
    const item = input.pull();
    return isEnd(item) ? END : mapper(item);
  }
}
