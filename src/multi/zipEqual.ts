import { LengthError } from "../core/arguments/errors.js";
import { inputName, openAll, openAllAsync } from "../core/engine/open.js";
import type { AsyncSource, Source } from "../core/types.js";
import { AsyncPaddedZipCursor, PaddedZipCursor, type RowCheck } from "./internal/paddedZip.js";
import type { AsyncZipTuple, ZipTuple } from "./zip.js";

/**
 * Like {@link zip}, but throws a `LengthError` if the inputs have different lengths. It throws as
 * soon as it finds the difference, without reading the rest of that row, and the message names the
 * input.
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
  return new PaddedZipCursor(openAll(operation, inputs), undefined, endingTogether(operation));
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
  const opened = openAllAsync("multi.zipEqualAsync", inputs);
  return new AsyncPaddedZipCursor(opened, undefined, endingTogether("multi.zipEqualAsync"));
}

function endingTogether(operation: string): RowCheck {
  return (index, endedCount, hasEnded) => {
    if (endedCount === index + 1) return;
    const how = hasEnded ? "shorter" : "longer";
    throw new LengthError(`${operation}: ${inputName(index)} is ${how} than ${inputName(0)}`);
  };
}
