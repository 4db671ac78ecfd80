import { checkOptionalSyncCallback } from "../core/arguments/checks.js";
import { addIfNew, setFor } from "../core/containers/keyed.js";
import { isEnd, SKIP, type End } from "../core/engine/markers.js";
import { open, openAsync } from "../core/engine/open.js";
import { runStepAsync } from "../core/engine/step.js";
import { Cursor } from "../core/engine/sync/cursor.js";
import { hasTag, isThenable } from "../core/guards.js";
import type { AsyncItemOf, AsyncSource, Callback, ItemOf, Source } from "../core/types.js";

/**
 * Remove duplicates, keeping the first of each. With `compareBy`, items are duplicates if it
 * returns the same key for them.
 *
 * @example
 * ```ts
 * [...set.distinct([1, 2, 1, NaN, NaN])]; // => [1, 2, NaN]
 * [...set.distinct(["a", "bc", "d"], (word) => word.length)]; // => ["a", "bc"]
 * [...set.distinct([[1, 2], [1, 2]], byValue())]; // => [[1, 2]]
 * [...set.distinct(new Map([["a", 1], ["b", 1]]))]; // => [["a", 1]]
 * ```
 *
 * Keys are compared as in a `Set`. To compare arrays, plain objects or dates by content, use
 * {@link byValue}. If `data` is a `Map` and there is no `compareBy`, its entries are compared by
 * their values.
 *
 * Holds every key. For sorted data, {@link distinctConsecutive} holds only one.
 */
export function distinct<S extends Source>(
  data: S,
  compareBy?: (item: ItemOf<S>) => unknown,
): Generator<ItemOf<S>, void> {
  checkOptionalSyncCallback("set.distinct", "compareBy", compareBy);
  return new DistinctCursor(open("set.distinct", data), compareBy ?? defaultKeyFor(data));
}

/**
 * Like {@link distinct}, awaiting `compareBy`.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(set.distinctAsync([1, 2, 3], async (n) => n % 2)); // => [1, 2]
 * ```
 */
export function distinctAsync<S extends AsyncSource>(
  data: S,
  compareBy?: (item: AsyncItemOf<S>) => unknown,
): AsyncGenerator<AsyncItemOf<S>, void> {
  const operation = "set.distinctAsync";
  if (compareBy === undefined && isThenable(data)) {
    // Whether the source is a Map shows only when it arrives.
    const arrival = Promise.resolve<unknown>(data).then((arrived) => distinctAsync(arrived as S));
    return openAsync(operation, arrival) as AsyncGenerator<AsyncItemOf<S>, void>;
  }
  const seen = setFor(compareBy);
  const defaultKey = compareBy ? undefined : defaultKeyFor(data);
  return runStepAsync(operation, data, {
    check: (operation, checkCallback) =>
      compareBy === undefined || checkCallback(operation, "compareBy", compareBy),
    callback: compareBy,
    accept: (item, key) => (addIfNew(seen, defaultKey ? defaultKey(item) : key) ? item : SKIP),
  });
}

function defaultKeyFor(data: unknown): Callback<unknown> | undefined {
  return hasTag(data, "Map") ? (entry) => (entry as unknown[])[1] : undefined;
}

class DistinctCursor<T> extends Cursor<T> {
  protected closed = false;
  private readonly seen: Set<unknown>;

  constructor(
    protected override readonly input: Cursor<T>,
    private readonly keyOf: Callback<T> | undefined,
  ) {
    super();
    this.seen = setFor(keyOf);
  }

  pull(): T | End {
    const { input, keyOf, seen } = this;
    for (;;) {
      const item = input.pull();
      if (isEnd(item) || addIfNew(seen, keyOf === undefined ? item : keyOf(item))) return item;
    }
  }
}
