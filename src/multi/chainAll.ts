import type { AsyncCursor } from "../core/engine/async/cursor.js";
import { AsyncChainCursor, ChainCursor } from "../core/engine/chainCursor.js";
import { open, openAsync } from "../core/engine/open.js";
import type { Cursor } from "../core/engine/sync/cursor.js";
import { hasTag, isPlainArray } from "../core/guards.js";
import { protect } from "../core/host/protection.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

/**
 * Yield the items of each source in `sources`, one source after another. To flatten more than one
 * level, use `single.flatten`.
 *
 * @example
 * ```ts
 * [...multi.chainAll([[1, 2], [], [3]])]; // => [1, 2, 3]
 * ```
 *
 * `sources` may be infinite. One inner source is open at a time. If you stop early, it is closed
 * first, and then `sources`. Throws an `InvalidArgumentError` when it reaches an item that is not a
 * source.
 */
export function chainAll<S extends Source<Source>>(sources: S): Generator<ItemOf<ItemOf<S>>, void>;
export function chainAll(sources: Source<Source>): Generator<unknown, void> {
  const outer = open("multi.chainAll", sources, "sources") as Cursor<Source>;
  return new ChainCursor("multi.chainAll", membersOf(sources), outer);
}

/**
 * Like {@link chainAll}, for async sources.
 *
 * @example
 * ```ts
 * const result = multi.chainAllAsync([Promise.resolve([1, 2]), [3]]);
 * await transform.toArrayAsync(result); // => [1, 2, 3]
 * ```
 */
export function chainAllAsync<S extends AsyncSource<AsyncSource>>(
  sources: S,
): AsyncGenerator<AsyncItemOf<AsyncItemOf<S>>, void>;
export function chainAllAsync(sources: AsyncSource<AsyncSource>): AsyncGenerator<unknown, void> {
  const members = membersOf(sources);
  const outer = openAsync("multi.chainAllAsync", sources, "sources") as AsyncCursor<AsyncSource>;
  members.forEach(protect);
  return new AsyncChainCursor("multi.chainAllAsync", members, outer);
}

/** The sources that can be seen without a read. */
function membersOf(sources: unknown): readonly Source[] {
  if (isPlainArray(sources)) return sources as Source[];
  return hasTag(sources, "Set") ? [...(sources as Set<Source>)] : [];
}
