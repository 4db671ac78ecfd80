import { checkFunction, checkSyncCallback } from "../arguments/checks.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../types.js";
import { AsyncCursor } from "./async/cursor.js";
import { AsyncStepCursor } from "./async/stepCursor.js";
import type { Outcome } from "./async/wait.js";
import { END, isEnd, type End } from "./markers.js";
import { openAll, openAllAsync } from "./open.js";
import type { Step } from "./step.js";
import { Cursor } from "./sync/cursor.js";
import { StepCursor } from "./sync/stepCursor.js";

/** Stands in for an item when one of several inputs has ended. */
const INPUT_END: unique symbol = Symbol("input end");
export type InputEnd = typeof INPUT_END;

export function isInputEnd(value: unknown): value is InputEnd {
  return typeof value === "symbol" && value === INPUT_END;
}

/**
 * The index of the input to read next, or `undefined` once all have ended. It changes no state,
 * since an async version asks again after a wait.
 */
type InputChooser = () => number | undefined;

/** The logic of a lazy operation on several inputs, which it reads in an order of its choice. */
export interface MultiStep<T, R> extends Step<T | InputEnd, R> {
  readonly pick: InputChooser;
}

/** Checks the arguments, opens `sources`, and runs `step` over them lazily. */
export function runMultiStep<Inputs extends readonly Source[], R>(
  operation: string,
  sources: Inputs,
  step: MultiStep<ItemOf<Inputs[number]>, R>,
  names?: readonly string[],
): Cursor<R> {
  step.check?.(operation, checkSyncCallback);
  const inputs = openAll<Inputs[number]>(operation, sources, names);
  return new StepCursor(new MultiInputCursor(inputs, step.pick), step);
}

export function runMultiStepAsync<Inputs extends readonly AsyncSource[], R>(
  operation: string,
  sources: Inputs,
  step: MultiStep<AsyncItemOf<Inputs[number]>, R>,
  names?: readonly string[],
): AsyncCursor<R> {
  step.check?.(operation, checkFunction);
  const inputs = openAllAsync<Inputs[number]>(operation, sources, names);
  return new AsyncStepCursor(new AsyncMultiInputCursor(inputs, step.pick), step);
}

export class MultiInputCursor<T> extends Cursor<T | InputEnd> {
  protected closed = false;

  constructor(
    protected override readonly inputs: Cursor<T>[],
    private readonly pick: InputChooser,
  ) {
    super();
  }

  pull(): T | InputEnd | End {
    const index = this.pick();
    if (index === undefined || this.closed) return END;
    const item = this.inputs[index]!.pull();
    return isEnd(item) ? INPUT_END : item;
  }
}

class AsyncMultiInputCursor<T> extends AsyncCursor<T | InputEnd> {
  constructor(
    private readonly inputs: AsyncCursor<T>[],
    private readonly pick: InputChooser,
  ) {
    super(inputs);
  }

  protected advance(): Outcome<T | InputEnd> {
    const index = this.pick();
    if (index === undefined) return END;
    const item = this.inputs[index]!.pull();
    return isEnd(item) ? INPUT_END : item;
  }
}
