import { invalid } from "../core/checks.js";
import { runStep, runStepAsync, type Step } from "../core/step.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

/**
 * Pair each item with its index, counting from `start`, which may be negative.
 *
 * @example
 * ```ts
 * [...single.enumerate("ab")]; // => [[0, "a"], [1, "b"]]
 * [...single.enumerate("ab", 1)]; // => [[1, "a"], [2, "b"]]
 * ```
 */
export function enumerate<S extends Source>(
  data: S,
  start = 0,
): Generator<[number, ItemOf<S>], void> {
  return runStep("single.enumerate", data, numbering(start));
}

/**
 * Like {@link enumerate}, for async sources.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(single.enumerateAsync("ab")); // => [[0, "a"], [1, "b"]]
 * ```
 */
export function enumerateAsync<S extends AsyncSource>(
  data: S,
  start = 0,
): AsyncGenerator<[number, AsyncItemOf<S>], void> {
  return runStepAsync("single.enumerateAsync", data, numbering(start));
}

function numbering<T>(start: number): Step<T, [number, T]> {
  let index = start;
  return {
    check(operation) {
      if (!Number.isSafeInteger(start)) throw invalid(operation, "start", "a safe integer", start);
    },
    accept: (item) => [index++, item],
  };
}
