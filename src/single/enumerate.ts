import { invalid } from "../core/arguments/checks.js";
import { END, isEnd, type End } from "../core/engine/markers.js";
import { open } from "../core/engine/open.js";
import { toResult } from "../core/engine/results.js";
import { runStepAsync } from "../core/engine/step.js";
import { Cursor } from "../core/engine/sync/cursor.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

/**
 * Pair each item with its index, counting from `start`, which may be negative.
 *
 * @example
 * ```ts
 * [...single.enumerate("ab")]; // => [[0, "a"], [1, "b"]]
 * [...single.enumerate("ab", 1)]; // => [[1, "a"], [2, "b"]]
 * ```
 */
export function enumerate<S extends Source>(
  data: S,
  start = 0,
): Generator<[number, ItemOf<S>], void> {
  checkStart("single.enumerate", start);
  return new EnumerateCursor(open("single.enumerate", data), start);
}

/**
 * Like {@link enumerate}, for async sources.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(single.enumerateAsync("ab")); // => [[0, "a"], [1, "b"]]
 * ```
 */
export function enumerateAsync<S extends AsyncSource>(
  data: S,
  start = 0,
): AsyncGenerator<[number, AsyncItemOf<S>], void> {
  let index = start;
  return runStepAsync("single.enumerateAsync", data, {
    check: (operation) => checkStart(operation, start),
    accept: (item): [number, AsyncItemOf<S>] => [index++, item],
  });
}

function checkStart(operation: string, start: number): void {
  if (!Number.isSafeInteger(start)) throw invalid(operation, "start", "a safe integer", start);
}

class EnumerateCursor<T> extends Cursor<[number, T]> {
  protected closed = false;

  constructor(
    protected override readonly input: Cursor<T>,
    private index: number,
  ) {
    super();
  }

  pull(): [number, T] | End {
    const item = this.input.pull();
    return isEnd(item) ? END : [this.index++, item];
  }

  override next(): IteratorResult<[number, T], void> {
    let item;
    try {
      item = this.pull();
    } catch (error) {
      this.throw(error);
    }
    return toResult(item);
  }
}
