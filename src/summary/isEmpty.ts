import { runFold, runFoldAsync, type Fold } from "../core/engine/async/loop.js";
import type { AsyncSource, Source } from "../core/types.js";
import { searching } from "./searching.js";

/**
 * Tell whether there are no items. Reads one and closes the input; to look ahead without losing an
 * item, use `transform.peekable`.
 *
 * @example
 * ```ts
 * summary.isEmpty([]); // => true
 * summary.isEmpty([undefined]); // => false
 * ```
 */
export function isEmpty(data: Source): boolean {
  return runFold("summary.isEmpty", data, expectingNothing());
}

/**
 * Like {@link isEmpty}, for async sources.
 *
 * @example
 * ```ts
 * await summary.isEmptyAsync(Promise.resolve([])); // => true
 * ```
 */
export function isEmptyAsync(data: AsyncSource): Promise<boolean> {
  return runFoldAsync("summary.isEmptyAsync", data, expectingNothing());
}

function expectingNothing(): Fold<unknown, boolean> {
  return searching(() => true, { decisive: true, verdict: false });
}
