import { checkCount, checkWhole } from "../../core/arguments/checks.js";
import { SKIP } from "../../core/engine/markers.js";
import type { Step } from "../../core/engine/step.js";

export function slicing<T>(start: number, count: number, step: number): Step<T, T> {
  let toSkip = start;
  let yielded = 0;
  return {
    check(operation) {
      checkWhole(operation, "start", start);
      checkCount(operation, "count", count);
      checkWhole(operation, "step", step, 1);
    },
    isDone: () => yielded === count,
    accept(item) {
      if (toSkip-- > 0) return SKIP;
      toSkip = step - 1;
      yielded++;
      return item;
    },
  };
}
