import { checkWhole } from "../core/arguments/checks.js";
import { open, openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source, Tuple } from "../core/types.js";
import { windows, windowsAsync } from "./windows.js";

/**
 * Like {@link windows}, but each window is typed as a tuple, so destructured items are not typed as
 * possibly `undefined`. This needs a literal `size` of at most 16. Otherwise the windows are typed
 * as arrays.
 *
 * @example
 * ```ts
 * [...single.tupleWindows([1, 2, 4, 8], 3)].map(([a, b, c]) => a + b + c); // => [7, 14]
 * ```
 */
export function tupleWindows<S extends Source, Length extends number>(
  data: S,
  size: Length,
): Generator<Tuple<ItemOf<S>, Length>, void>;
export function tupleWindows(data: Source, size: number): Generator<unknown[], void> {
  checkWhole("single.tupleWindows", "size", size, 1);
  return windows(open("single.tupleWindows", data), size);
}

/**
 * Like {@link tupleWindows}, for async sources.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(single.tupleWindowsAsync([1, 2, 3], 2)); // => [[1, 2], [2, 3]]
 * ```
 */
export function tupleWindowsAsync<S extends AsyncSource, Length extends number>(
  data: S,
  size: Length,
): AsyncGenerator<Tuple<AsyncItemOf<S>, Length>, void>;
export function tupleWindowsAsync(
  data: AsyncSource,
  size: number,
): AsyncGenerator<unknown[], void> {
  checkWhole("single.tupleWindowsAsync", "size", size, 1);
  return windowsAsync(openAsync("single.tupleWindowsAsync", data), size);
}
