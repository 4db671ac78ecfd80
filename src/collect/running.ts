import { checkCollector, type Accumulator, type Collector } from "../core/engine/collector.js";
import { runStep, runStepAsync, type Step } from "../core/engine/step.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

/**
 * Yield the result of `collector` after every item, until the collector is done.
 *
 * @example
 * ```ts
 * [...collect.running("ab", collect.array())]; // => [["a"], ["a", "b"]]
 * ```
 *
 * Each result is built separately, so that later items never change an earlier one. With `array`,
 * `set` or `groupBy`, that means copying the whole collection for every item. For what this
 * requires of your own collectors, see {@link create}.
 */
export function running<S extends Source, R>(
  data: S,
  collector: Collector<ItemOf<S>, R>,
): Generator<R, void> {
  return runStep("collect.running", data, reporting(collector));
}

/**
 * Like {@link running}, for async sources. Callbacks inside the collector are not awaited, but a
 * result that is a promise is.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(collect.runningAsync([1, 3], collect.average())); // => [1, 2]
 * ```
 */
export function runningAsync<S extends AsyncSource, R>(
  data: S,
  collector: Collector<AsyncItemOf<S>, R>,
): AsyncGenerator<Awaited<R>, void> {
  const step = reporting(collector) as Step<AsyncItemOf<S>, Awaited<R>>;
  return runStepAsync("collect.runningAsync", data, step);
}

function reporting<T, R>(collector: Collector<T, R>): Step<T, R> {
  let fold: Accumulator<T, R>;
  return {
    check: (operation) => checkCollector(operation, "collector", collector),
    // The collector starts just before the first read, so that its error closes the input.
    isDone: () => (fold ??= collector()).isDone?.() ?? false,
    accept(item) {
      fold.accept(item);
      return fold.result();
    },
  };
}
