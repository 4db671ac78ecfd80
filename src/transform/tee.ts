import { checkAllocationSize } from "../core/arguments/checks.js";
import { ignoreError } from "../core/arguments/errors.js";
import { open, openAsync } from "../core/engine/open.js";
import {
  AsyncReplayCursor,
  AsyncSharedInput,
  ReplayCursor,
  ReplayNode,
  SharedInput,
} from "../core/engine/replay.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source, Tuple } from "../core/types.js";
import { AsyncPeekableCursor, PeekableCursor } from "./internal/peekableCursor.js";
import type { AsyncPeekable, Peekable } from "./peekable.js";

/**
 * Split a source into `count` independent branches, which each yield all its items. The source is
 * read only once, and each branch is {@link peekable}.
 *
 * @example
 * ```ts
 * const [left, right] = transform.tee("abc", 2);
 * left.next().value; // => "a"
 * [...multi.zip(left, right)]; // => [["b", "a"], ["c", "b"]]
 * ```
 *
 * Holds the items that the slowest open branch has not read yet, so close any branch that you no
 * longer need. The source is closed when the last branch closes, or immediately if `count` is 0. If
 * the source throws, each branch gets the error at the same position.
 */
export function tee<S extends Source, Count extends number>(
  data: S,
  count: Count,
): Tuple<Peekable<ItemOf<S>>, Count>;
export function tee(data: Source, count: number): Peekable<unknown>[] {
  checkAllocationSize("transform.tee", "count", count);
  const shared = new SharedInput(open("transform.tee", data));
  if (count === 0) shared.input.close();
  const onBranchClosed = closeAfterLastBranch(shared.input, count);
  // The items form a linked list. Each branch points into it, and the one in front extends it.
  const start = new ReplayNode();
  return Array.from(
    { length: count },
    () => new PeekableCursor(new ReplayCursor(shared, start, onBranchClosed)),
  );
}

/**
 * Like {@link tee}, for async sources. The branches may be read at the same time.
 *
 * @example
 * ```ts
 * const [left, right] = transform.teeAsync(Promise.resolve([1, 2, 3]), 2);
 * await Promise.all([reduce.toSumAsync(left), reduce.toMaxAsync(right)]); // => [6, 3]
 * ```
 */
export function teeAsync<S extends AsyncSource, Count extends number>(
  data: S,
  count: Count,
): Tuple<AsyncPeekable<AsyncItemOf<S>>, Count>;
export function teeAsync(data: AsyncSource, count: number): AsyncPeekable<unknown>[] {
  checkAllocationSize("transform.teeAsync", "count", count);
  const shared = new AsyncSharedInput(openAsync("transform.teeAsync", data));
  if (count === 0) shared.input.close().catch(ignoreError);
  const onBranchClosed = closeAfterLastBranch(shared.input, count);
  const start = new ReplayNode();
  return Array.from(
    { length: count },
    () => new AsyncPeekableCursor(new AsyncReplayCursor(shared, start, onBranchClosed)),
  );
}

/** Defined outside `tee`, where the closure would keep `start`, and so every item, alive. */
function closeAfterLastBranch(input: { close(): unknown }, openBranches: number): () => unknown {
  return () => --openBranches === 0 && input.close();
}
