import { checkFunction } from "../core/arguments/checks.js";
import { open, openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { attempt, attemptAsync, type Attempt } from "../core/values/attempt.js";
import { map, mapAsync } from "./map.js";

/**
 * Map the items, and catch the errors that `mapper` throws. Yields an {@link Attempt} for each
 * item, with either the result or the error. An error from the source is still thrown: to catch
 * that, use `catchError`.
 *
 * @example
 * ```ts
 * const attempts = [...single.tryMap(["1", "x"], (text) => BigInt(text))];
 * attempts[0]; // => { ok: true, item: "1", value: 1n }
 * attempts.map(({ ok }) => ok); // => [true, false]
 * ```
 */
export function tryMap<S extends Source, R>(
  data: S,
  mapper: (item: ItemOf<S>) => R,
): Generator<Attempt<ItemOf<S>, R>, void> {
  checkFunction("single.tryMap", "mapper", mapper);
  return map(open("single.tryMap", data), (item) => attempt(item, mapper));
}

/**
 * Like {@link tryMap}, awaiting the mapper. A rejection is a failed attempt.
 *
 * @example
 * ```ts
 * const results = single.tryMapAsync([1], () => Promise.reject("down"));
 * await transform.toArrayAsync(results); // => [{ ok: false, item: 1, error: "down" }]
 * ```
 */
export function tryMapAsync<S extends AsyncSource, R>(
  data: S,
  mapper: (item: AsyncItemOf<S>) => R,
): AsyncGenerator<Attempt<AsyncItemOf<S>, Awaited<R>>, void> {
  checkFunction("single.tryMapAsync", "mapper", mapper);
  return mapAsync(openAsync("single.tryMapAsync", data), (item) => attemptAsync(item, mapper));
}
