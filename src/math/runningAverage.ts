import { runStep, runStepAsync, type Step } from "../core/engine/step.js";
import type { AsyncSource, Source } from "../core/types.js";
import { Mean } from "../core/values/mean.js";
import type { Numeric } from "../core/values/numbers.js";
import { scanning } from "./internal/scan.js";

/**
 * Yield the average so far after each item. If you pass `initial`, it counts as the first item.
 * Items are converted as {@link Numeric} describes, and the average is always a number.
 *
 * @example
 * ```ts
 * [...math.runningAverage([1, 3, 8])]; // => [1, 2, 4]
 * [...math.runningAverage([2, 4], 0)]; // => [0, 1, 2]
 * ```
 */
export function runningAverage<S extends Source<Numeric>>(
  numbers: S,
  initial?: Numeric,
): Generator<number, void> {
  const operation = "math.runningAverage";
  return runStep(operation, numbers, averaging(operation, initial), "numbers");
}

/**
 * Like {@link runningAverage}, for async sources.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(math.runningAverageAsync([1, 3, 8])); // => [1, 2, 4]
 * ```
 */
export function runningAverageAsync<S extends AsyncSource<Numeric>>(
  numbers: S,
  initial?: Numeric,
): AsyncGenerator<number, void> {
  const operation = "math.runningAverageAsync";
  return runStepAsync(operation, numbers, averaging(operation, initial), "numbers");
}

function averaging(operation: string, initial: unknown): Step<unknown, number> {
  const mean = new Mean();
  return scanning(operation, initial, (item) => {
    mean.push(item);
    return mean.value!;
  });
}
