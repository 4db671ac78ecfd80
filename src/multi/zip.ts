import { END, type End } from "../core/engine/markers.js";
import { openAll, openAllAsync } from "../core/engine/open.js";
import { toResult } from "../core/engine/results.js";
import { Cursor } from "../core/engine/sync/cursor.js";
import { AsyncZipCursor, ZipCursor } from "../core/engine/zipCursor.js";
import { isPlainArray } from "../core/guards.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

/**
 * One item from each of the sources `Inputs`, or `Filler` where a source has none.
 *
 * @example
 * ```ts
 * const row: ZipTuple<[number[], string]> = reduce.toFirst(multi.zip([1], "a"));
 * row; // => [1, "a"]
 * ```
 */
export type ZipTuple<Inputs extends readonly unknown[], Filler = never> = {
  -readonly [K in keyof Inputs]: ItemOf<Inputs[K]> | Filler;
};

/**
 * {@link ZipTuple} for the sources of an async version.
 *
 * @example
 * ```ts
 * const rows = multi.zipAsync(Promise.resolve([1]), "a");
 * const row: AsyncZipTuple<[Promise<number[]>, string]> = await reduce.toFirstAsync(rows);
 * row; // => [1, "a"]
 * ```
 */
export type AsyncZipTuple<Inputs extends readonly unknown[], Filler = never> = {
  -readonly [K in keyof Inputs]: AsyncItemOf<Inputs[K]> | Filler;
};

/**
 * Yield tuples with one item from each input, and stop when the shortest input ends.
 *
 * @example
 * ```ts
 * [...multi.zip([1, 2, 3], "ab")]; // => [[1, "a"], [2, "b"]]
 * ```
 *
 * The inputs are read from left to right. When one ends, those to its right are not read again, and
 * the others are closed. With no inputs, it yields nothing.
 */
export function zip<Inputs extends Source[]>(...inputs: Inputs): Generator<ZipTuple<Inputs>, void>;
export function zip(...inputs: Source[]): Generator<unknown[], void> {
  return (inputs.length === 2 || inputs.length === 3) && inputs.every(isPlainArray)
    ? new ArrayZipCursor(inputs[0]!, inputs[1]!, inputs[2])
    : new ZipCursor(openAll("multi.zip", inputs));
}

/**
 * Like {@link zip}, for async sources. The inputs are read one after another, never at once.
 *
 * @example
 * ```ts
 * const rows = multi.zipAsync(Promise.resolve([1, 2]), "ab");
 * await transform.toArrayAsync(rows); // => [[1, "a"], [2, "b"]]
 * ```
 */
export function zipAsync<Inputs extends AsyncSource[]>(
  ...inputs: Inputs
): AsyncGenerator<AsyncZipTuple<Inputs>, void>;
export function zipAsync(...inputs: AsyncSource[]): AsyncGenerator<unknown[], void> {
  return new AsyncZipCursor(openAllAsync("multi.zipAsync", inputs));
}

/** The commonest zips, of two or three arrays, read by one index. Others go through `ZipCursor`. */
class ArrayZipCursor extends Cursor<unknown[]> {
  protected closed = false;
  private index = 0;

  constructor(
    private readonly first: readonly unknown[],
    private readonly second: readonly unknown[],
    private readonly third?: readonly unknown[],
  ) {
    super();
  }

  pull(): unknown[] | End {
    const { first, second, third } = this;
    const at = this.index++;
    this.closed ||= at >= first.length || at >= second.length || at >= (third ?? first).length;
    if (this.closed) return END;
    return third ? [first[at], second[at], third[at]] : [first[at], second[at]];
  }

  override next(): IteratorResult<unknown[], void> {
    let item;
    try {
      item = this.pull();
    } catch (error) {
      this.throw(error);
    }
    return toResult(item);
  }
}
