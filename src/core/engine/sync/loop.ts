import type { ItemOf, Source } from "../../types.js";
import { toResult } from "../results.js";
import type { Cursor } from "./cursor.js";
import { isPlainArray, open } from "./open.js";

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
  if (isPlainArray(source)) return loop(source as Iterable<ItemOf<S>>);
  const input = open(operation, source, name);
  let result: R;
  try {
    result = loop(new Items(input));
  } catch (error) {
    return input.throw(error);
  }
  input.close();
  return result;
}

/** An iterator without `return()`, so that a loop leaves the closing to `withItems`. */
class Items<T> implements IterableIterator<T> {
  constructor(private readonly input: Cursor<T>) {}

  next(): IteratorResult<T, void> {
    return toResult(this.input.pull());
  }

  [Symbol.iterator](): this {
    return this;
  }
}
