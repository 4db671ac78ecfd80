import {
  checkFunction,
  checkNeverAwaited,
  checkObject,
  checkOptionalFunction,
} from "../core/arguments/checks.js";
import { defineCollector, type Collector } from "../core/engine/collector.js";
import type { NotInferred } from "../core/types.js";

/**
 * Make a collector from a state and a step. `init` makes a fresh state for each run and each group,
 * and `step` returns the next one. Once `done` is truthy no more items are taken. `result` turns
 * the state into the result, which by default is the state itself.
 *
 * Under {@link running}, `result` is called after every item. It must leave the state as it is, and
 * if `step` changes the state in place, it must return a copy: or earlier results would change too.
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
