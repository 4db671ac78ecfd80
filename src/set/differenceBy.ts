import { runMultiStep, runMultiStepAsync } from "../core/engine/multiStep.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { keepingByMembership } from "./internal/membership.js";

/**
 * Keep the items of `data` whose key does not occur in `other`. Duplicates in `data` are kept.
 *
 * @example
 * ```ts
 * [...set.differenceBy(["a", "bc", "d"], ["x"], (word) => word.length)]; // => ["bc"]
 * ```
 *
 * `key` is called on the items of both inputs. Reads all of `other` first and holds its keys, then
 * streams `data`.
 */
export function differenceBy<S extends Source, Other extends Source>(
  data: S,
  other: Other,
  key: NoInfer<(item: ItemOf<S> | ItemOf<Other>) => unknown>,
): Generator<ItemOf<S>, void> {
  const step = keepingByMembership<ItemOf<S>, ItemOf<Other>>(key, false);
  return runMultiStep("set.differenceBy", [data, other], step, ["data", "other"]);
}

/**
 * Like {@link differenceBy}, awaiting the keys.
 *
 * @example
 * ```ts
 * const result = set.differenceByAsync(["a", "bc", "d"], ["x"], async (word) => word.length);
 * await transform.toArrayAsync(result); // => ["bc"]
 * ```
 */
export function differenceByAsync<S extends AsyncSource, Other extends AsyncSource>(
  data: S,
  other: Other,
  key: NoInfer<(item: AsyncItemOf<S> | AsyncItemOf<Other>) => unknown>,
): AsyncGenerator<AsyncItemOf<S>, void> {
  const step = keepingByMembership<AsyncItemOf<S>, AsyncItemOf<Other>>(key, false);
  return runMultiStepAsync("set.differenceByAsync", [data, other], step, ["data", "other"]);
}
