import { checkSlots } from "../../core/arguments/checks.js";
import { afterAll, type Step } from "../../core/engine/step.js";

/** Reads the whole input, then gives out `count` arrays, each cut from it only when its turn comes. */
export function inParts<T>(count: number, cut: Cut): Step<T, T[]> {
  return {
    ...afterAll((items: T[]) => partsOf(items, count, cut)),
    check: (operation) => checkSlots(operation, "count", count, 1),
  };
}

type Cut = <T>(items: T[], count: number, index: number) => T[];

function* partsOf<T>(items: T[], count: number, cut: Cut): Generator<T[]> {
  for (let index = 0; index < count; index++) yield cut(items, count, index);
}
