import { open, openAsync } from "../core/engine/open.js";
import {
  AsyncReplayCursor,
  AsyncSharedInput,
  ReplayCursor,
  ReplayNode,
  SharedInput,
} from "../core/engine/replay.js";
import { withClose, type Closing } from "../core/host/disposal.js";
import type { AsyncItemOf, AsyncSource, ItemOf, SettledIterable, Source } from "../core/types.js";

/**
 * What `transform.cache` returns: an iterable with a `close()` method.
 *
 * @example
 * ```ts
 * const letters: Cached<string> = transform.cache("ab"[Symbol.iterator]());
 * [...letters, ...letters].length; // => 4
 * ```
 */
export type Cached<T> = Replayable<T> & Closing<"dispose", void>;

/**
 * What `transform.cacheAsync` returns: an async iterable with a `close()` method.
 *
 * @example
 * ```ts
 * const letters: AsyncCached<string> = transform.cacheAsync("ab");
 * await letters.close(); // => undefined
 * ```
 */
export type AsyncCached<T> = SettledIterable<T> & Closing<"asyncDispose", Promise<void>>;

/**
 * Cache the items of a source, so that you can iterate over it many times, even with several
 * readers at once.
 *
 * @example
 * ```ts
 * const numbers = transform.cache(infinite.count());
 * [...single.limit(numbers, 2), ...single.limit(numbers, 3)]; // => [1, 2, 1, 2, 3]
 * numbers.close();
 * reduce.toNth(numbers, 2); // => 3
 * reduce.toNth(numbers, 3); // throws Error
 * ```
 *
 * The source is read only once, as items are needed, and every item is held. If the source throws,
 * every reader gets that error at the same position.
 *
 * A reader that stops early does not close the source. Call `close()` for that, or declare the
 * cache with `using`. You can still read the cached items afterwards, but reading past them throws.
 */
export function cache<S extends Source>(data: S): Cached<ItemOf<S>> {
  const shared = new SharedInput(open("transform.cache", data));
  const start = new ReplayNode<ItemOf<S>>();
  const items = { [Symbol.iterator]: () => new ReplayCursor(shared, start) };
  return withClose(items, "dispose", () => shared.closeWith(closedEarly("transform.cache")));
}

/**
 * Like {@link cache}, for async sources. `close()` returns a promise, and `await using` calls it.
 *
 * @example
 * ```ts
 * const numbers = transform.cacheAsync(math.rangeAsync(4));
 * await Promise.all([reduce.toSumAsync(numbers), reduce.toMaxAsync(numbers)]); // => [6, 3]
 * ```
 */
export function cacheAsync<S extends AsyncSource>(data: S): AsyncCached<AsyncItemOf<S>> {
  const shared = new AsyncSharedInput(openAsync("transform.cacheAsync", data));
  const start = new ReplayNode<AsyncItemOf<S>>();
  const items = { [Symbol.asyncIterator]: () => new AsyncReplayCursor(shared, start) };
  return withClose(items, "asyncDispose", () =>
    shared.closeWith(closedEarly("transform.cacheAsync")),
  );
}

/** To end there instead would pass a part of the items off as all of them. */
function closedEarly(operation: string): Error {
  return new Error(`${operation}: the source was closed before this item was read`);
}

export interface Replayable<T> {
  /** Start a reader at the first item. */
  [Symbol.iterator](): Generator<T, void>;
}
