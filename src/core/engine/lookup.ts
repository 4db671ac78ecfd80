import type { Callback } from "../types.js";
import { END, SKIP } from "./markers.js";
import { isInputEnd, type MultiStep } from "./multiStep.js";
import type { Step } from "./step.js";

/**
 * Reads the later inputs to their ends, left to right, and hands each item to `table.add`. Then it
 * runs `step` over the first input, which can look its items up in that table.
 */
export function afterOthers<T, Other, R>(
  inputCount: number,
  table: { callback?: Callback<Other>; add: (other: Other, result: unknown) => void },
  { isDone, callback, accept, check, flush }: Step<T, R>,
): MultiStep<T | Other, R> {
  let index = inputCount > 1 ? 1 : 0;
  return {
    check,
    flush,
    pick: () => index,
    isDone: isDone && (() => index === 0 && isDone()),
    callback:
      (callback ?? table.callback) &&
      ((item) => {
        const current = (index === 0 ? callback : table.callback) as
          Callback<T | Other> | undefined;
        return current && !isInputEnd(item) ? current(item) : item;
      }),
    accept(item, result) {
      if (index === 0) return isInputEnd(item) ? END : accept(item as T, result);
      if (isInputEnd(item)) index = (index + 1) % inputCount;
      else table.add(item as Other, result);
      return SKIP;
    },
  };
}
