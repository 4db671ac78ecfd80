import { checkFunction, invalid } from "../core/arguments/checks.js";
import { END } from "../core/engine/markers.js";
import { runStep, runStepAsync, type Step } from "../core/engine/step.js";
import type { Callback, MaybePromise } from "../core/types.js";
import { repeat } from "./repeat.js";

type Unfolded<T, State> = readonly [T, State] | undefined;

/**
 * Generate items from a state. `step(state)` returns `[item, nextState]`, or `undefined` to end the
 * sequence.
 *
 * @example
 * ```ts
 * const digits = infinite.unfold(409, (n) => (n > 0 ? [n % 10, Math.floor(n / 10)] : undefined));
 * [...digits]; // => [9, 0, 4]
 * ```
 *
 * `step` is called only when an item is needed. Throws an `InvalidArgumentError` if it returns
 * anything else.
 */
export function unfold<State, T>(
  state: State,
  step: (state: State) => readonly [T, State] | undefined,
): Generator<T, void> {
  const operation = "infinite.unfold";
  return runStep(operation, repeat(0), unfolding(operation, state, step));
}

/**
 * Like {@link unfold}, but awaits the result of `step` and the item in it. The state is not
 * awaited. You can use it to page through an API without fetching ahead.
 *
 * @example
 * ```ts
 * const fetchPage = async (page: number) => (page < 3 ? [`row ${page}`] : []);
 * const pages = infinite.unfoldAsync(1, async (page) => {
 *   const rows = await fetchPage(page);
 *   return rows.length > 0 ? [rows, page + 1] : undefined;
 * });
 * await transform.toArrayAsync(pages); // => [["row 1"], ["row 2"]]
 * ```
 */
export function unfoldAsync<State, T>(
  state: State,
  step: (state: State) => MaybePromise<readonly [T, State] | undefined>,
): AsyncGenerator<Awaited<T>, void>;
export function unfoldAsync<State>(
  state: State,
  step: Callback<State, Unfolded<unknown, State>>,
): AsyncGenerator<unknown, void> {
  const operation = "infinite.unfoldAsync";
  return runStepAsync(operation, repeat(0), unfolding(operation, state, step));
}

/** Runs over an endless input, whose items only say that one more is wanted. */
function unfolding<State, T>(
  operation: string,
  state: State,
  step: Callback<State, Unfolded<T, State>>,
): Step<unknown, T, Unfolded<T, State>> {
  return {
    check: () => checkFunction(operation, "step", step),
    callback: () => step(state),
    accept(_, pair) {
      if (pair === undefined) return END;
      if (!Array.isArray(pair))
        throw invalid(operation, "step()", "[item, nextState] or undefined", pair);
      state = pair[1];
      return pair[0];
    },
  };
}
