import { checkCount } from "../core/arguments/checks.js";
import { END, type End } from "../core/engine/markers.js";
import { Cursor } from "../core/engine/sync/cursor.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { swap, tupleOf } from "./internal/rows.js";
import { runTuples, runTuplesAsync, type Tuples } from "./internal/tuples.js";

/**
 * Give every ordering of `length` items, by default of all. Items are told apart by position; to
 * leave out repeats, use `distinctPermutations`. Reads and holds the whole input, but length 0 gives
 * one empty tuple and reads nothing. A length beyond the input gives none.
 *
 * @example
 * ```ts
 * [...combinatorics.permutations("ab")]; // => [["a", "b"], ["b", "a"]]
 * [...combinatorics.permutations([1, 2, 3], 2)]; // => [[1, 2], [1, 3], [2, 1], [2, 3], [3, 1], [3, 2]]
 * ```
 */
export function permutations<S extends Source>(
  data: S,
  length?: number,
): Generator<ItemOf<S>[], void> {
  return runTuples("combinatorics.permutations", data, permuting(length));
}

/**
 * Like {@link permutations}, for async sources.
 *
 * @example
 * ```ts
 * const orders = combinatorics.permutationsAsync(Promise.resolve([1, 2]));
 * await transform.toArrayAsync(orders); // => [[1, 2], [2, 1]]
 * ```
 */
export function permutationsAsync<S extends AsyncSource>(
  data: S,
  length?: number,
): AsyncGenerator<AsyncItemOf<S>[], void> {
  return runTuplesAsync("combinatorics.permutationsAsync", data, permuting(length));
}

function permuting<T>(length: number | undefined): Tuples<T> {
  return {
    length,
    check: (operation) => checkLength(operation, length),
    arrange: (items) => {
      const places = length ?? items.length;
      return places > items.length
        ? []
        : new PermutationCursor(items, new Array<number>(places).fill(0));
    },
  };
}

export function checkLength(operation: string, length = 0): void {
  checkCount(operation, "length", length);
}

/**
 * Rearranges `items` in place: the tuple is at the front, and the unused items follow in input
 * order. `choices` says for each place which of the items left for it, counted from 0, it holds.
 */
export class PermutationCursor<T> extends Cursor<T[]> {
  constructor(
    private readonly items: T[],
    private readonly choices: number[],
  ) {
    super();
  }

  pull(): T[] | End {
    if (this.closed) return END;
    const { items, choices } = this;
    const tuple = tupleOf(items, choices.length);
    // A place that has only one item left to choose from never moves.
    for (let place = Math.min(choices.length, items.length - 1) - 1; place >= 0; place--) {
      const next = place + ++choices[place]!;
      if (next < items.length) {
        swap(items, place, next);
        return tuple;
      }
      // This place has had every item. Moving the last of them to the end restores their order.
      choices[place] = 0;
      for (let index = place + 1; index < items.length; index++) swap(items, index - 1, index);
    }
    this.closed = true;
    return tuple;
  }
}
