import { openAllAsync } from "../core/engine/async/open.js";
import { AsyncZipCursor } from "../core/engine/async/zipCursor.js";
import type { End } from "../core/engine/markers.js";
import { Cursor } from "../core/engine/sync/cursor.js";
import { openAll } from "../core/engine/sync/open.js";
import { NO_ITEMS } from "../core/engine/sync/sources.js";
import { ZipCursor } from "../core/engine/sync/zipCursor.js";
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
 * Walk the inputs side by side, as tuples, until one ends. Each row is read left to right, so the
 * inputs to the right of the one that ends are not read in that round. No inputs, no rows.
 *
 * @example
 * ```ts
 * [...multi.zip([1, 2, 3], "ab")]; // => [[1, "a"], [2, "b"]]
 * ```
 */
export function zip<Inputs extends Source[]>(...inputs: Inputs): Generator<ZipTuple<Inputs>, void>;
export function zip(...inputs: Source[]): Generator<unknown[], void> {
  const [left, right] = inputs;
  return inputs.length === 2 && isPlainArray(left) && isPlainArray(right)
    ? new ArrayPairCursor(left, right)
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

/** The commonest zip, of two arrays, read by one index. */
class ArrayPairCursor<T> extends Cursor<T[]> {
  private index = 0;

  constructor(
    private left: readonly T[],
    private readonly right: readonly T[],
  ) {
    super();
  }

  // For speed: see `Cursor.next`.
  override next(): IteratorResult<T[], void> {
    const { left, right, index } = this;
    let value;
    try {
      if (index >= left.length || index >= right.length) this.close();
      else value = [left[index], right[index]];
    } catch (error) {
      this.throw(error);
    }
    this.index = index + 1;
    return { value, done: value === undefined } as IteratorResult<T[], void>;
  }

  pull(): T[] | End {
    const { left, right, index } = this;
    if (index >= left.length || index >= right.length) return this.finish();
    this.index = index + 1;
    return [left[index] as T, right[index] as T];
  }

  protected override release(): void {
    this.left = NO_ITEMS;
  }
}
