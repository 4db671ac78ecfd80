import type { PickingFold } from "../../core/engine/picking.js";
import { Turns } from "../../core/engine/turns.js";

/**
 * Reads the inputs row by row, and stops at the first item, or gap, that does not `fit` the first
 * of its row. That one is held against itself too. Fewer than two inputs are not read.
 */
export function comparingRows(
  inputCount: number,
  fit: (first: unknown, item: unknown, index: number) => boolean,
): PickingFold<unknown, boolean> {
  const turns = new Turns(inputCount);
  let allFit = true;
  let first: unknown;
  return {
    pick: turns.pick,
    accept(item) {
      const index = turns.pass(item);
      if (index === 0) first = item;
      allFit = fit(first, item, index);
    },
    isDone: () => !allFit || inputCount < 2,
    result: () => allFit,
  };
}
