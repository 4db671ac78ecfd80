import { openAll, openAllAsync } from "../core/engine/open.js";
import type { AsyncSource, Source } from "../core/types.js";
import { AsyncPaddedZipCursor, PaddedZipCursor } from "./internal/paddedZip.js";
import type { AsyncZipTuple, ZipTuple } from "./zip.js";

/**
 * Like {@link zip}, but continues until the longest input ends, and pads the shorter ones with
 * `undefined`. To pad with another value, use {@link zipFilled}.
 *
 * @example
 * ```ts
 * [...multi.zipLongest([1, 2], "a")]; // => [[1, "a"], [2, undefined]]
 * ```
 */
export function zipLongest<Inputs extends Source[]>(
  ...inputs: Inputs
): Generator<ZipTuple<Inputs, undefined>, void>;
export function zipLongest(...inputs: Source[]): Generator<unknown[], void> {
  return new PaddedZipCursor(openAll("multi.zipLongest", inputs), undefined);
}

/**
 * Like {@link zipLongest}, for async sources.
 *
 * @example
 * ```ts
 * const result = multi.zipLongestAsync(Promise.resolve([1]), [2, 3]);
 * await transform.toArrayAsync(result); // => [[1, 2], [undefined, 3]]
 * ```
 */
export function zipLongestAsync<Inputs extends AsyncSource[]>(
  ...inputs: Inputs
): AsyncGenerator<AsyncZipTuple<Inputs, undefined>, void>;
export function zipLongestAsync(...inputs: AsyncSource[]): AsyncGenerator<unknown[], void> {
  return new AsyncPaddedZipCursor(openAllAsync("multi.zipLongestAsync", inputs), undefined);
}
