import { SKIP } from "../core/engine/markers.js";
import { runStep, runStepAsync, type Step } from "../core/engine/step.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

/**
 * Yield `{ item, isFirst, isLast }` for each item. Reads one item ahead.
 *
 * @example
 * ```ts
 * const marked = single.markEnds(["a", "b"]);
 * [...marked].map(({ item, isLast }) => item + (isLast ? "." : ",")); // => ["a,", "b."]
 * ```
 */
export function markEnds<S extends Source>(data: S): Generator<Marked<ItemOf<S>>, void> {
  return runStep("single.markEnds", data, marking());
}

/**
 * Like {@link markEnds}, for async sources.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(single.markEndsAsync([7])); // => [{ item: 7, isFirst: true, isLast: true }]
 * ```
 */
export function markEndsAsync<S extends AsyncSource>(
  data: S,
): AsyncGenerator<Marked<AsyncItemOf<S>>, void> {
  return runStepAsync("single.markEndsAsync", data, marking());
}

/**
 * An item with `isFirst` and `isLast` flags, as `markEnds` yields it.
 *
 * @example
 * ```ts
 * const only: Marked<string> = reduce.toOnly(single.markEnds("a"));
 * only.isFirst && only.isLast; // => true
 * ```
 */
export interface Marked<T> {
  item: T;
  isFirst: boolean;
  isLast: boolean;
}

function marking<T>(): Step<T, Marked<T>> {
  let held: Marked<T> | undefined;
  return {
    accept(item) {
      const previous = held;
      held = { item, isFirst: !previous, isLast: false };
      return previous ?? SKIP;
    },
    flush: () => (held ? [{ ...held, isLast: true }] : []),
  };
}
