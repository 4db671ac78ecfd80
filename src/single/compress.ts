import { SKIP } from "../core/engine/markers.js";
import { openAll, openAllAsync } from "../core/engine/open.js";
import { runStep, runStepAsync, type Step } from "../core/engine/step.js";
import { AsyncZipCursor, ZipCursor } from "../core/engine/zipCursor.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

const selecting: Step<unknown[], unknown> = { accept: (row) => (row[1] ? row[0] : SKIP) };

/**
 * Keep each item if the value at the same position in `selectors` is truthy. Reads an item and then
 * its selector, and stops when either input ends.
 *
 * @example
 * ```ts
 * [...single.compress("abcd", [1, 0, 1])]; // => ["a", "c"]
 * ```
 */
export function compress<S extends Source>(data: S, selectors: Source): Generator<ItemOf<S>, void>;
export function compress(data: Source, selectors: Source): Generator<unknown, void> {
  const inputs = openAll("single.compress", [data, selectors], ["data", "selectors"]);
  return runStep("single.compress", new ZipCursor<unknown>(inputs), selecting);
}

/**
 * Like {@link compress}, for async sources.
 *
 * @example
 * ```ts
 * const results = single.compressAsync("ab", [Promise.resolve(false), true]);
 * await transform.toArrayAsync(results); // => ["b"]
 * ```
 */
export function compressAsync<S extends AsyncSource>(
  data: S,
  selectors: AsyncSource,
): AsyncGenerator<AsyncItemOf<S>, void>;
export function compressAsync(
  data: AsyncSource,
  selectors: AsyncSource,
): AsyncGenerator<unknown, void> {
  const inputs = openAllAsync("single.compressAsync", [data, selectors], ["data", "selectors"]);
  return runStepAsync("single.compressAsync", new AsyncZipCursor<unknown>(inputs), selecting);
}
