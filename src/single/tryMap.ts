import { checkFunction } from "../core/arguments/checks.js";
import { runStep, runStepAsync } from "../core/engine/step.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { attempt, attemptAsync, type Attempt } from "../core/values/attempt.js";

/**
 * Map the items, and yield each result or error of `mapper` as an {@link Attempt}. An error of
 * the source still ends the run: see `catchError` for that.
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
  return runStep("single.tryMap", data, {
    callback: (item) => attempt(item, mapper),
    accept: (_, outcome: Attempt<ItemOf<S>, R>) => outcome,
  });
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
  return runStepAsync("single.tryMapAsync", data, {
    callback: (item) => attemptAsync(item, mapper),
    accept: (_, outcome: Attempt<AsyncItemOf<S>, Awaited<R>>) => outcome,
  });
}
