import type { Step } from "./logic.js";
import { END, SKIP } from "./markers.js";
import { isGap, type PickingStep } from "./picking.js";
import type { Callback } from "../types.js";

/** A step over the first input that looks its items up in what it holds of the other inputs. */
export interface Lookup<T, Other, R> extends Omit<Step<T, R>, "lead" | "flush"> {
  /** `ask` for the items of the other inputs. */
  readonly askOther?: Callback<Other>;
  readonly hold: (other: Other, answer: unknown) => void;
}

/** Reads the other inputs to their ends, left to right, and only then the first. */
export function lookingUp<T, Other, R>(
  inputCount: number,
  { check, askOther, hold, isDone, ask, accept }: Lookup<T, Other, R>,
): PickingStep<T | Other, R> {
  let index = inputCount > 1 ? 1 : 0;
  return {
    check,
    pick: () => index,
    isDone: isDone && (() => index === 0 && isDone()),
    ask(item) {
      const callback = (index === 0 ? ask : askOther) as Callback<T | Other> | undefined;
      return callback && !isGap(item) ? callback(item) : item;
    },
    accept(item, answer) {
      if (index === 0) return isGap(item) ? END : accept(item as T, answer);
      if (isGap(item)) index = (index + 1) % inputCount;
      else hold(item as Other, answer);
      return SKIP;
    },
  };
}
