import { open, openAsync } from "../core/engine/open.js";
import { deferIfPromise } from "../core/host/promises.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { flatMap, flatMapAsync } from "./flatMap.js";

/**
 * Put `separator` between the items. It reads the next item before it yields a separator.
 *
 * @example
 * ```ts
 * [...single.intersperse([1, 2, 3], "+")]; // => [1, "+", 2, "+", 3]
 * ```
 */
export function intersperse<S extends Source, Separator>(
  data: S,
  separator: Separator,
): Generator<ItemOf<S> | Separator, void>;
export function intersperse(data: Source, separator: unknown): Generator<unknown, void> {
  return flatMap(open("single.intersperse", data), separating(separator));
}

/**
 * Like {@link intersperse}, awaiting `separator`.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(single.intersperseAsync([1, 2], 0)); // => [1, 0, 2]
 * ```
 */
export function intersperseAsync<S extends AsyncSource, Separator>(
  data: S,
  separator: Separator,
): AsyncGenerator<AsyncItemOf<S> | Awaited<Separator>, void>;
export function intersperseAsync(
  data: AsyncSource,
  separator: unknown,
): AsyncGenerator<unknown, void> {
  deferIfPromise(separator);
  return flatMapAsync(openAsync("single.intersperseAsync", data), separating(separator));
}

function separating(separator: unknown): (item: unknown) => unknown[] {
  let read = 0;
  return (item) => (read++ === 0 ? [item] : [separator, item]);
}
