import { isThenable } from "../../guards.js";
import type { Callback } from "../../types.js";
import { END, isEnd, type End } from "../markers.js";
import type { AsyncCursor } from "./cursor.js";
import { isWait } from "./wait.js";

/** A loop's body. `result` is what `callback` returned for the item, awaited, or else the item. */
type Body<T, Result> = (item: T, result: Result) => unknown;

/** An async version's `for…of`. Unlike `for await`, it makes no promise for an item that is ready. */
export async function readAll<T, Result = T>(
  input: AsyncCursor<T>,
  visit: Body<T, Result>,
  callback?: Callback<T, Result>,
): Promise<void> {
  await read(input, visit, callback, false);
}

/** Leaves the loop at the first item for which `stops` is truthy. Gives that item, or `END`. */
export function readUntil<T, Result = T>(
  input: AsyncCursor<T>,
  stops: Body<T, Result>,
  callback?: Callback<T, Result>,
): Promise<T | End> {
  return read(input, stops, callback, true);
}

async function read<T, Result>(
  input: AsyncCursor<T>,
  body: Body<T, Result>,
  callback: Callback<T, Result> | undefined,
  canStop: boolean,
): Promise<T | End> {
  input.startRun();
  // By callbacks, since an `await` would add a promise to every wait of the input.
  const reading = new Promise<T | End>((resolve, reject) => {
    function readOn(): void {
      try {
        for (;;) {
          const item = input.pull();
          if (isWait(item)) return item.onWake(readOn);
          if (isEnd(item)) return resolve(END);
          const result = callback ? callback(item) : item;
          if (isThenable(result)) return goOnAfter(item, result);
          if (body(item, result as Result) && canStop) return resolve(item);
        }
      } catch (error) {
        reject(error);
      }
    }

    function goOnAfter(item: T, result: PromiseLike<unknown>): void {
      Promise.resolve(result)
        .then((settled) => (body(item, settled as Result) && canStop ? resolve(item) : readOn()))
        .catch(reject);
    }

    readOn();
  });
  const last = await reading.catch((error) => input.throw(error));
  await input.close();
  return last;
}
