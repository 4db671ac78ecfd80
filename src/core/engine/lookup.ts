import type { Callback } from "../types.js";
import { END, SKIP } from "./markers.js";
import { isInputEnd, type PickingStep } from "./picking.js";
import type { Step } from "./step.js";

/**
 * Reads the later inputs to their ends, left to right, into `holding`. Only then does it run `step`
 * over the first, which can so look its items up in what is held.
 */
export function afterOthers<T, Other, R>(
  inputCount: number,
  holding: { ask?: Callback<Other>; hold: (other: Other, answer: unknown) => void },
  { isDone, ask, accept, ...step }: Step<T, R>,
): PickingStep<T | Other, R> {
  let index = inputCount > 1 ? 1 : 0;
  return {
    ...step,
    pick: () => index,
    isDone: isDone && (() => index === 0 && isDone()),
    ask:
      (ask ?? holding.ask) &&
      ((item) => {
        const callback = (index === 0 ? ask : holding.ask) as Callback<T | Other> | undefined;
        return callback && !isInputEnd(item) ? callback(item) : item;
      }),
    accept(item, answer) {
      if (index === 0) return isInputEnd(item) ? END : accept(item as T, answer);
      if (isInputEnd(item)) index = (index + 1) % inputCount;
      else holding.hold(item as Other, answer);
      return SKIP;
    },
  };
}
