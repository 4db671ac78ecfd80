import { SKIP } from "../../core/engine/markers.js";
import { isInputEnd, type PickingStep } from "../../core/engine/picking.js";
import { Turns } from "../../core/engine/turns.js";

export function zippingFilled(width: number, filler: unknown): PickingStep<unknown, unknown[]> {
  const turns = new Turns(width);
  let row: unknown[] | undefined;
  return {
    pick: turns.pick,
    accept(item) {
      const index = turns.pass(item);
      if (!isInputEnd(item)) (row ??= new Array<unknown>(width).fill(filler))[index] = item;
      // An input that gave an item is still in line, and the round is over when the turn wraps.
      if (!row || turns.pick()! > index) return SKIP;
      const full = row;
      row = undefined;
      return full;
    },
  };
}
