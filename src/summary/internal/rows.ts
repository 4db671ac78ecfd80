import { SKIP } from "../../core/engine/markers.js";
import {
  isInputEnd,
  runMultiStep,
  runMultiStepAsync,
  type MultiStep,
} from "../../core/engine/multiStep.js";
import { RoundRobin } from "../../core/engine/roundRobin.js";
import type { AsyncSource, Source } from "../../core/types.js";
import { isEmpty, isEmptyAsync } from "../isEmpty.js";

/** Compares an item, or an input's end, with the first of its row, which is compared with itself. */
export type RowPredicate = (first: unknown, item: unknown, index: number) => boolean;

/** Reads the inputs row by row, up to the first item that fails `predicate`. A lone one is not read. */
export function everyRow(operation: string, inputs: Source[], predicate: RowPredicate): boolean {
  return isEmpty(runMultiStep(operation, inputs, mismatches(inputs.length, predicate)));
}

export async function everyRowAsync(
  operation: string,
  inputs: AsyncSource[],
  predicate: RowPredicate,
): Promise<boolean> {
  return isEmptyAsync(runMultiStepAsync(operation, inputs, mismatches(inputs.length, predicate)));
}

/** Yields the index of the input for each item that fails `predicate`. */
function mismatches(inputCount: number, predicate: RowPredicate): MultiStep<unknown, number> {
  const rotation = new RoundRobin(inputCount);
  let first: unknown;
  return {
    isDone: () => inputCount < 2,
    pick: () => rotation.pick(),
    accept(item) {
      const index = rotation.advance(isInputEnd(item));
      if (index === 0) first = item;
      return predicate(first, item, index) ? SKIP : index;
    },
  };
}
