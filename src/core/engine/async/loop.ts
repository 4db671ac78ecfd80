import { isThenable } from "../../guards.js";
import type { Callback } from "../../types.js";
import { END, isEnd, type End } from "../markers.js";
import type { AsyncCursor } from "./cursor.js";
import { isWait } from "./wait.js";

/** A loop's body. `answer` is what `ask` returned for the item, awaited, or else the item. */
type Body<T, Answer> = (item: T, answer: Answer) => unknown;

/** A twin's `for…of`. Unlike `for await`, it makes no promise for an item that is ready. */
export async function readAll<T, Answer = T>(
  input: AsyncCursor<T>,
  visit: Body<T, Answer>,
  ask?: Callback<T, Answer>,
): Promise<void> {
  await read(input, visit, ask, false);
}

/** Leaves the loop at the first item for which `stops` is truthy. Gives that item, or `END`. */
export function readUntil<T, Answer = T>(
  input: AsyncCursor<T>,
  stops: Body<T, Answer>,
  ask?: Callback<T, Answer>,
): Promise<T | End> {
  return read(input, stops, ask, true);
}

async function read<T, Answer>(
  input: AsyncCursor<T>,
  body: Body<T, Answer>,
  ask: Callback<T, Answer> | undefined,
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
          const answer = ask ? ask(item) : item;
          if (isThenable(answer)) return goOnAfter(item, answer);
          if (body(item, answer as Answer) && canStop) return resolve(item);
        }
      } catch (error) {
        reject(error);
      }
    }

    function goOnAfter(item: T, answer: PromiseLike<unknown>): void {
      Promise.resolve(answer)
        .then((settled) => (body(item, settled as Answer) && canStop ? resolve(item) : readOn()))
        .catch(reject);
    }

    readOn();
  });
  const last = await reading.catch((error) => input.throw(error));
  await input.close();
  return last;
}
