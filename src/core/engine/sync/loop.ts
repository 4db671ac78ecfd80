import { isPlainArray } from "../../guards.js";
import type { ItemOf, Source } from "../../types.js";
import { END, isEnd } from "../markers.js";
import type { Cursor } from "./cursor.js";
import { open } from "./open.js";
import { NO_ITEMS } from "./sources.js";

/**
 * Opens `source` for `loop`, and closes it afterwards. A bare `for…of` would not do: it leaves the
 * source open if the loop is never entered, and does not show `finalize` an error in its body.
 */
export function withItems<S extends Source, R>(
  operation: string,
  name: string,
  source: S,
  loop: (items: Iterable<ItemOf<S>>) => R,
): R {
  if (isPlainArray(source)) return loop(new Items(source as ItemOf<S>[]));
  const input = open(operation, source, name);
  let result: R;
  try {
    result = loop(new Items(NO_ITEMS, input));
  } catch (error) {
    return input.throw(error);
  }
  input.close();
  return result;
}

/**
 * Reads an array or else a cursor. Being one class, it is inlined into every loop, even into one
 * that is compiled while it runs. It has no `return()`, so that closing is left to `withItems`.
 */
class Items<T> implements IterableIterator<T> {
  private index = 0;

  constructor(
    private readonly array: readonly T[],
    private readonly input?: Cursor<T>,
  ) {}

  next(): IteratorResult<T, void> {
    const { array, index, input } = this;
    let value;
    let done = false;
    if (index < array.length) {
      value = array[index];
      this.index = index + 1;
    } else {
      value = input ? input.pull() : END;
      done = isEnd(value);
    }
    return { value, done } as IteratorResult<T, void>;
  }

  [Symbol.iterator](): this {
    return this;
  }
}
