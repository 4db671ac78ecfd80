import { isPlainArray, isThenable } from "../guards.js";
import type { Callback, ItemOf, Source } from "../types.js";
import type { AsyncCursor } from "./async/cursor.js";
import { isWait } from "./async/wait.js";
import { END, isEnd } from "./markers.js";
import { open } from "./open.js";
import type { Cursor } from "./sync/cursor.js";
import { NO_ITEMS } from "./sync/sources.js";

/**
 * Opens `source` for `loop`, and closes it afterwards. A bare `for…of` would not do: it leaves the
 * source open if the loop is never entered, and does not show `finalize` an error in its body.
 */
export function withItems<S extends Source, R>(
  operation: string,
  name: string,
  source: S,
  loop: (items: IterableIterator<ItemOf<S>>) => R,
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

/** A loop's body. `result` is what `callback` returned for the item, awaited, or else the item. */
type Body<T, Result> = (item: T, result: Result) => unknown;

/** An async version's `for…of`. Unlike `for await`, it makes no promise for an item that is ready. */
export async function readAll<T, Result = T>(
  input: AsyncCursor<T>,
  visit: Body<T, Result>,
  callback?: Callback<T, Result>,
): Promise<void> {
  await readUntil(input, (item, result) => void visit(item, result), callback);
}

/** Leaves the loop at the first item for which `stops` is truthy, and returns `{ item }`. */
export async function readUntil<T, Result = T>(
  input: AsyncCursor<T>,
  stops: Body<T, Result>,
  callback?: Callback<T, Result>,
): Promise<{ item: T } | undefined> {
  input.startRun();
  // By callbacks, since an `await` would add a promise to every wait of the input.
  const reading = new Promise<{ item: T } | undefined>((resolve, reject) => {
    function readOn(): void {
      try {
        for (;;) {
          const item = input.pull();
          if (isWait(item)) return item.onWake(readOn);
          if (isEnd(item)) return resolve(undefined);
          const result = callback ? callback(item) : item;
          if (isThenable(result)) return readOnAfter(item, result);
          if (stops(item, result as Result)) return resolve({ item });
        }
      } catch (error) {
        reject(error);
      }
    }

    function readOnAfter(item: T, result: PromiseLike<unknown>): void {
      Promise.resolve(result)
        .then((settled) => (stops(item, settled as Result) ? resolve({ item }) : readOn()))
        .catch(reject);
    }

    readOn();
  });
  const found = await reading.catch((error) => input.throw(error));
  await input.close();
  return found;
}
