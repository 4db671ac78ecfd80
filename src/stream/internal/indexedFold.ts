import { checkFunction } from "../../core/arguments/checks.js";
import { LengthError } from "../../core/arguments/errors.js";
import { isSkip, SKIP } from "../../core/engine/markers.js";

export type IndexedReducer = (state: never, item: never, index: number) => unknown;

/** The arguments with which `toValue` does what an iterator's own `reduce` does. */
export class IndexedFold {
  readonly seed: unknown;
  readonly step: (state: unknown, item: unknown) => unknown;

  constructor(
    private readonly operation: string,
    reducer: IndexedReducer,
    initial: unknown[],
  ) {
    checkFunction(operation, "reducer", reducer);
    this.seed = initial.length > 0 ? initial[0] : SKIP;
    let index = -1;
    this.step = (state, item) => {
      index++;
      return isSkip(state) ? item : reducer(state as never, item as never, index);
    };
  }

  resultOf(state: unknown): unknown {
    if (!isSkip(state)) return state;
    throw new LengthError(
      `${this.operation}: data must have at least 1 item if there is no initial value, got 0`,
    );
  }
}
