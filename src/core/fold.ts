import type { Fold } from "./logic.js";
import { isEnd } from "./markers.js";
import { afterFold, runStepAsync } from "./step.js";
import { open } from "./sync/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "./types.js";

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
  const silent = afterFold({ ...fold, result: () => [] }, (nothing) => nothing);
  await runStepAsync(operation, data, silent, dataName).next();
  return fold.result();
}
