import { checkedPair } from "../core/arguments/checks.js";
import { runStep, runStepAsync, type Step } from "../core/engine/step.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

type Pairlike = readonly [unknown, unknown];
export type KeyOf<Entry> = Entry extends readonly [infer K, unknown] ? K : never;

/**
 * Yield the first member of each pair, such as the keys of a `Map` or a record.
 *
 * @example
 * ```ts
 * [...single.keys({ a: 1, b: 2 })]; // => ["a", "b"]
 * ```
 */
export function keys<S extends Source<Pairlike>>(pairs: S): Generator<KeyOf<ItemOf<S>>, void>;
export function keys(pairs: Source<Pairlike>): Generator<unknown, void> {
  return runStep("single.keys", pairs, takingKeys("single.keys"), "pairs");
}

/**
 * Like {@link keys}, for async sources. A key that is a promise is awaited.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(single.keysAsync(Promise.resolve({ a: 1 }))); // => ["a"]
 * ```
 */
export function keysAsync<S extends AsyncSource<Pairlike>>(
  pairs: S,
): AsyncGenerator<Awaited<KeyOf<AsyncItemOf<S>>>, void>;
export function keysAsync(pairs: AsyncSource<Pairlike>): AsyncGenerator<unknown, void> {
  return runStepAsync("single.keysAsync", pairs, takingKeys("single.keysAsync"), "pairs");
}

function takingKeys(operation: string): Step<unknown, unknown> {
  return {
    accept(pair) {
      const [key] = checkedPair(operation, pair as Pairlike);
      return key;
    },
  };
}
