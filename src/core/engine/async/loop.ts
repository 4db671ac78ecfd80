import type { AsyncCursor } from "./cursor.js";
import { openAsync } from "./open.js";
import { isWait } from "./wait.js";
import { isThenable } from "../../guards.js";
import type { Fold } from "../logic.js";
import { isEnd } from "../markers.js";
import { open } from "../sync/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../../types.js";

export type { Fold };

/** Checks the arguments, and reads `data` into `fold` until either is done. */
export function runFold<S extends Source, R, Answer>(
  operation: string,
  data: S,
  fold: Fold<ItemOf<S>, R, Answer>,
  dataName?: string,
): R {
  const { check, ask, accept, isDone, result } = fold;
  check?.(operation);
  const input = open(operation, data, dataName);
  try {
    while (!isDone?.()) {
      const item = input.pull();
      if (isEnd(item)) return result();
      accept(item, (ask ? ask(item) : item) as Answer);
    }
  } catch (error) {
    input.throw(error);
  }
  input.close();
  return result();
}

export async function runFoldAsync<S extends AsyncSource, R, Answer>(
  operation: string,
  data: S,
  fold: Fold<AsyncItemOf<S>, R, Answer>,
  dataName?: string,
): Promise<R> {
  fold.check?.(operation);
  const input = openAsync(operation, data, dataName);
  try {
    await new Promise<void>((resolve, reject) => readInto(fold, input, resolve, reject));
  } catch (error) {
    await input.throw(error);
  }
  await input.close();
  return fold.result();
}

/** Goes by callbacks, since an `await` would add a promise to every wait of the input. */
function readInto<T, Answer>(
  { ask, accept, isDone }: Fold<T, unknown, Answer>,
  input: AsyncCursor<T>,
  onEnd: () => void,
  onError: (error: unknown) => void,
): void {
  function readOn(): void {
    try {
      while (!isDone?.()) {
        const item = input.pull();
        if (isWait(item)) return item.onWake(readOn);
        if (isEnd(item)) break;
        const answer = ask ? ask(item) : item;
        if (isThenable(answer)) return acceptLater(item, answer);
        accept(item, answer as Answer);
      }
      onEnd();
    } catch (error) {
      onError(error);
    }
  }

  function acceptLater(item: T, answer: PromiseLike<unknown>): void {
    Promise.resolve(answer)
      .then((settled) => {
        accept(item, settled as Answer);
        readOn();
      })
      .catch(onError);
  }

  readOn();
}
