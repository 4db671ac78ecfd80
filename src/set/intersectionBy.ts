import { runMultiStep, runMultiStepAsync } from "../core/engine/multiStep.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { keepingByMembership } from "./internal/membership.js";

/**
 * Keep the items of `data` whose key occurs in `other`. Duplicates in `data` are kept.
 *
 * @example
 * ```ts
 * [...set.intersectionBy(["a", "bc", "d"], ["x"], (word) => word.length)]; // => ["a", "d"]
 * ```
 *
 * `key` is called on the items of both inputs. Reads all of `other` first and holds its keys, then
 * streams `data`. If `other` is empty, `data` is not read.
 */
export function intersectionBy<S extends Source, Other extends Source>(
  data: S,
  other: Other,
  key: NoInfer<(item: ItemOf<S> | ItemOf<Other>) => unknown>,
): Generator<ItemOf<S>, void> {
  const step = keepingByMembership<ItemOf<S>, ItemOf<Other>>(key, true);
  return runMultiStep("set.intersectionBy", [data, other], step, ["data", "other"]);
}

/**
 * Like {@link intersectionBy}, awaiting the keys.
 *
 * @example
 * ```ts
 * const result = set.intersectionByAsync(["a", "bc", "d"], ["x"], async (word) => word.length);
 * await transform.toArrayAsync(result); // => ["a", "d"]
 * ```
 */
export function intersectionByAsync<S extends AsyncSource, Other extends AsyncSource>(
  data: S,
  other: Other,
  key: NoInfer<(item: AsyncItemOf<S> | AsyncItemOf<Other>) => unknown>,
): AsyncGenerator<AsyncItemOf<S>, void> {
  const step = keepingByMembership<AsyncItemOf<S>, AsyncItemOf<Other>>(key, true);
  return runMultiStepAsync("set.intersectionByAsync", [data, other], step, ["data", "other"]);
}
