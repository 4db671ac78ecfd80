import { checkedPair } from "../core/arguments/checks.js";
import { runStep, runStepAsync, type Step } from "../core/engine/step.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

type Pairlike = readonly [unknown, unknown];
export type ValueOf<Entry> = Entry extends readonly [unknown, infer V] ? V : never;

/**
 * Yield the second member of each pair, such as the values of a `Map` or a record.
 *
 * @example
 * ```ts
 * [...single.values({ a: 1, b: 2 })]; // => [1, 2]
 * ```
 */
export function values<S extends Source<Pairlike>>(pairs: S): Generator<ValueOf<ItemOf<S>>, void>;
export function values(pairs: Source<Pairlike>): Generator<unknown, void> {
  return runStep("single.values", pairs, takingValues("single.values"), "pairs");
}

/**
 * Like {@link values}, for async sources. A value that is a promise is awaited.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(single.valuesAsync(Promise.resolve({ a: 1 }))); // => [1]
 * ```
 */
export function valuesAsync<S extends AsyncSource<Pairlike>>(
  pairs: S,
): AsyncGenerator<Awaited<ValueOf<AsyncItemOf<S>>>, void>;
export function valuesAsync(pairs: AsyncSource<Pairlike>): AsyncGenerator<unknown, void> {
  return runStepAsync("single.valuesAsync", pairs, takingValues("single.valuesAsync"), "pairs");
}

function takingValues(operation: string): Step<unknown, unknown> {
  return {
    accept(pair) {
      const [, value] = checkedPair(operation, pair as Pairlike);
      return value;
    },
  };
}
