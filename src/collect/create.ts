import {
  checkFunction,
  checkNeverAwaited,
  checkObject,
  checkOptionalFunction,
} from "../core/arguments/checks.js";
import { defineCollector, type Collector } from "../core/engine/collector.js";
import type { NotInferred } from "../core/types.js";

/**
 * Create your own collector. You define it with these functions:
 *
 * - `init` returns a new state, for each run and each group.
 * - `step` gets the state and an item, and returns the next state.
 * - `done`, which is optional, returns a truthy value when no more items are needed.
 * - `result`, which is optional, turns the state into the result. By default the result is the
 *   state.
 *
 * @example
 * ```ts
 * const firstTwo = collect.create({
 *   init: (): string[] => [],
 *   step: (kept, item: string) => (kept.push(item), kept),
 *   done: (kept) => kept.length === 2,
 *   result: (kept) => [...kept],
 * });
 * [...collect.running("abc", firstTwo)]; // => [["a"], ["a", "b"]]
 * ```
 *
 * {@link running} calls `result` after every item, so `result` must not change the state. If `step`
 * changes the state in place, `result` must return a copy. Otherwise later items would change
 * earlier results.
 */
export function create<T, State, R = State>(definition: {
  init: () => State;
  step: (state: State, item: T) => State;
  done?: ((state: State) => unknown) | undefined;
  result?: ((state: State) => R) | undefined;
}): Collector<T, NotInferred<R>> {
  const operation = "collect.create";
  checkObject(operation, "definition", definition);
  const { init, step, done, result } = definition;
  checkFunction(operation, "init", init);
  checkFunction(operation, "step", step);
  if (done !== undefined) checkNeverAwaited(operation, "done", done);
  checkOptionalFunction(operation, "result", result);
  return defineCollector(() => {
    let state = init();
    return {
      isDone: done && (() => Boolean(done(state))),
      accept: (item) => (state = step(state, item)),
      result: () => (result ? result(state) : (state as unknown as R)),
    };
  });
}
