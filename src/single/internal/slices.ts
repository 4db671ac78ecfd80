import { checkCount, checkWhole } from "../../core/arguments/checks.js";
import { SKIP } from "../../core/engine/markers.js";
import type { Step } from "../../core/engine/step.js";

export function slicing<T>(start: number, count: number, step: number): Step<T, T> {
  let gap = start;
  let given = 0;
  return {
    check(operation) {
      checkWhole(operation, "start", start);
      checkCount(operation, "count", count);
      checkWhole(operation, "step", step, 1);
    },
    isDone: () => given === count,
    accept(item) {
      if (gap-- > 0) return SKIP;
      gap = step - 1;
      given++;
      return item;
    },
  };
}
