import { LengthError } from "../core/arguments/errors.js";
import { SKIP } from "../core/engine/markers.js";
import {
  isInputEnd,
  runPickingStep,
  runPickingStepAsync,
  type PickingStep,
} from "../core/engine/picking.js";
import { inputName } from "../core/engine/sync/open.js";
import { Turns } from "../core/engine/turns.js";
import type { AsyncSource, Source } from "../core/types.js";
import type { AsyncZipTuple, ZipTuple } from "./zip.js";

/**
 * Walk the inputs side by side, as tuples, and insist that they end together. Throws a
 * `LengthError` that names the input on reaching a row that only some have, and reads no further in
 * that row.
 *
 * @example
 * ```ts
 * [...multi.zipEqual([1, 2], "ab")]; // => [[1, "a"], [2, "b"]]
 * [...multi.zipEqual([1, 2], "a")]; // throws LengthError
 * ```
 */
export function zipEqual<Inputs extends Source[]>(
  ...inputs: Inputs
): Generator<ZipTuple<Inputs>, void>;
export function zipEqual(...inputs: Source[]): Generator<unknown[], void> {
  const operation = "multi.zipEqual";
  return runPickingStep(operation, inputs, zippingEqually(operation, inputs.length));
}

/**
 * Like {@link zipEqual}, for async sources.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(multi.zipEqualAsync(Promise.resolve([1]), "a")); // => [[1, "a"]]
 * ```
 */
export function zipEqualAsync<Inputs extends AsyncSource[]>(
  ...inputs: Inputs
): AsyncGenerator<AsyncZipTuple<Inputs>, void>;
export function zipEqualAsync(...inputs: AsyncSource[]): AsyncGenerator<unknown[], void> {
  const operation = "multi.zipEqualAsync";
  return runPickingStepAsync(operation, inputs, zippingEqually(operation, inputs.length));
}

function zippingEqually(operation: string, width: number): PickingStep<unknown, unknown[]> {
  const turns = new Turns(width);
  let row: unknown[] = [];
  return {
    pick: turns.pick,
    accept(item) {
      const index = turns.pass(item);
      if (index === 0) row = new Array<unknown>(width);
      row[index] = item;
      if (isInputEnd(item) !== isInputEnd(row[0])) {
        const how = isInputEnd(item) ? "shorter" : "longer";
        throw new LengthError(`${operation}: ${inputName(index)} is ${how} than ${inputName(0)}`);
      }
      return index === width - 1 && !isInputEnd(item) ? row : SKIP;
    },
  };
}
