import { runStep, runStepAsync } from "../core/engine/runStep.js";
import { afterAll } from "../core/engine/step.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

/**
 * Give out the items last to first. Reads and holds the whole input.
 *
 * @example
 * ```ts
 * [...single.reverse([1, 2, 3])]; // => [3, 2, 1]
 * ```
 */
export function reverse<S extends Source>(data: S): Generator<ItemOf<S>, void> {
  return runStep(
    "single.reverse",
    data,
    afterAll((items: ItemOf<S>[]) => items.reverse()),
  );
}

/**
 * Like {@link reverse}, for async sources.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(single.reverseAsync([1, 2, 3])); // => [3, 2, 1]
 * ```
 */
export function reverseAsync<S extends AsyncSource>(data: S): AsyncGenerator<AsyncItemOf<S>, void> {
  return runStepAsync(
    "single.reverseAsync",
    data,
    afterAll((items: AsyncItemOf<S>[]) => items.reverse()),
  );
}
