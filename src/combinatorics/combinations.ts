import { checkCount } from "../core/arguments/checks.js";
import { END, type End } from "../core/engine/markers.js";
import { Cursor } from "../core/engine/sync/cursor.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { itemsAt, tupleOf } from "./internal/rows.js";
import { runTuples, runTuplesAsync, type Tuples } from "./internal/tuples.js";

/**
 * Give every choice of `length` items, each in input order. Items are told apart by position. Reads
 * and holds the whole input, but length 0 gives one empty tuple and reads nothing. A length beyond
 * the input gives none. To start in the middle, use `combinationsFrom`.
 *
 * @example
 * ```ts
 * [...combinatorics.combinations([1, 2, 3], 2)]; // => [[1, 2], [1, 3], [2, 3]]
 * ```
 */
export function combinations<S extends Source>(
  data: S,
  length: number,
): Generator<ItemOf<S>[], void> {
  return runTuples("combinatorics.combinations", data, choosing(length));
}

/**
 * Like {@link combinations}, for async sources.
 *
 * @example
 * ```ts
 * const pairs = combinatorics.combinationsAsync(Promise.resolve([1, 2, 3]), 2);
 * await transform.toArrayAsync(pairs); // => [[1, 2], [1, 3], [2, 3]]
 * ```
 */
export function combinationsAsync<S extends AsyncSource>(
  data: S,
  length: number,
): AsyncGenerator<AsyncItemOf<S>[], void> {
  return runTuplesAsync("combinatorics.combinationsAsync", data, choosing(length));
}

function choosing<T>(length: number): Tuples<T> {
  return {
    length,
    check: (operation) => checkCount(operation, "length", length),
    arrange: (items) => (length > items.length ? [] : combinationsOf(items, length)),
  };
}

/** `length` must not exceed the number of items. */
export function combinationsOf<T>(items: readonly T[], length: number): Iterable<T[]> {
  const indices: number[] = [];
  while (indices.length < length) indices.push(indices.length);
  return new CombinationCursor(items, indices, 1);
}

/** Steps through the lists of indices that rise by at least `gap`, from `indices` on. */
export class CombinationCursor<T> extends Cursor<T[]> {
  private readonly row: T[];

  constructor(
    private readonly items: readonly T[],
    private readonly indices: number[],
    private readonly gap: 0 | 1,
  ) {
    super();
    this.row = itemsAt(items, indices);
  }

  pull(): T[] | End {
    if (this.closed) return END;
    const { items, indices, row } = this;
    const tuple = tupleOf(row);
    const last = indices.length - 1;
    if (last >= 0 && indices[last]! + 1 < items.length) row[last] = items[++indices[last]!] as T;
    else this.carry();
    return tuple;
  }

  /** Raises the rightmost index that has room, and lines up the later ones behind it. */
  private carry(): void {
    const { items, indices, row, gap } = this;
    let place = indices.length - 1;
    for (let top = items.length - 1; place >= 0 && indices[place] === top; top -= gap) place--;
    if (place < 0) return this.close();
    for (let index = indices[place]! + 1; place < indices.length; place++, index += gap) {
      indices[place] = index;
      row[place] = items[index] as T;
    }
  }
}
