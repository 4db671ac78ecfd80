import { openAll, openAllAsync } from "../core/engine/open.js";
import type { AsyncSource, Source } from "../core/types.js";
import { AsyncPaddedZipCursor, PaddedZipCursor } from "./internal/paddedZip.js";
import type { AsyncZipTuple, ZipTuple } from "./zip.js";

/**
 * Like {@link zip}, but continues until the longest input ends, and pads the shorter ones with
 * `filler`.
 *
 * @example
 * ```ts
 * [...multi.zipFilled("-", [1, 2], "a")]; // => [[1, "a"], [2, "-"]]
 * ```
 */
export function zipFilled<Filler, Inputs extends Source[]>(
  filler: Filler,
  ...inputs: Inputs
): Generator<ZipTuple<Inputs, Filler>, void>;
export function zipFilled(filler: unknown, ...inputs: Source[]): Generator<unknown[], void> {
  return new PaddedZipCursor(openAll("multi.zipFilled", inputs), filler);
}

/**
 * Like {@link zipFilled}, for async sources. `filler` goes into the rows as it is, and is not
 * awaited.
 *
 * @example
 * ```ts
 * const result = multi.zipFilledAsync(0, Promise.resolve([1]), [2, 3]);
 * await transform.toArrayAsync(result); // => [[1, 2], [0, 3]]
 * ```
 */
export function zipFilledAsync<Filler, Inputs extends AsyncSource[]>(
  filler: Filler,
  ...inputs: Inputs
): AsyncGenerator<AsyncZipTuple<Inputs, Filler>, void>;
export function zipFilledAsync(
  filler: unknown,
  ...inputs: AsyncSource[]
): AsyncGenerator<unknown[], void> {
  return new AsyncPaddedZipCursor(openAllAsync("multi.zipFilledAsync", inputs), filler);
}
