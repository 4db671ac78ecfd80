import { AsyncCursor, type Outcome } from "./async/cursor.js";
import { openAllAsync } from "./async/open.js";
import { AsyncStepCursor } from "./async/stepCursor.js";
import { runFold, runFoldAsync } from "./async/loop.js";
import type { Fold, Step } from "./logic.js";
import { END, isEnd, type End } from "./markers.js";
import { Cursor } from "./sync/cursor.js";
import { openAll } from "./sync/open.js";
import { StepCursor } from "./sync/stepCursor.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../types.js";

/** Stands in for an item when one of several inputs has ended. */
const GAP: unique symbol = Symbol("gap");
export type Gap = typeof GAP;

export function isGap(value: unknown): value is Gap {
  return typeof value === "symbol" && value === GAP;
}

/**
 * The index of the input to read next, or `undefined` once all have ended. It changes no state,
 * since a twin asks again after a wait.
 */
type Picker = () => number | undefined;

/** The logic of a lazy operation on several inputs, which it reads in an order of its choice. */
export interface PickingStep<T, R> extends Step<T | Gap, R> {
  readonly pick: Picker;
}

/** The same for an operation that gives one result. */
export interface PickingFold<T, R> extends Omit<Fold<T | Gap, R>, "check"> {
  readonly pick: Picker;
}

/** Checks the arguments, opens `sources`, and runs `step` over them lazily. */
export function runPickingStep<S extends Source, R>(
  operation: string,
  sources: readonly S[],
  step: PickingStep<ItemOf<S>, R>,
  nameAt?: (index: number) => string,
): Cursor<R> {
  step.check?.(operation);
  return new StepCursor(new PickingCursor(openAll(operation, sources, nameAt), step.pick), step);
}

export function runPickingStepAsync<S extends AsyncSource, R>(
  operation: string,
  sources: readonly S[],
  step: PickingStep<AsyncItemOf<S>, R>,
  nameAt?: (index: number) => string,
): AsyncCursor<R> {
  step.check?.(operation);
  const inputs = openAllAsync(operation, sources, nameAt);
  return new AsyncStepCursor(new AsyncPickingCursor(inputs, step.pick), step);
}

export function runPickingFold<R>(
  operation: string,
  sources: readonly Source[],
  fold: PickingFold<unknown, R>,
): R {
  return runFold(operation, new PickingCursor(openAll(operation, sources), fold.pick), fold);
}

export async function runPickingFoldAsync<R>(
  operation: string,
  sources: readonly AsyncSource[],
  fold: PickingFold<unknown, R>,
): Promise<R> {
  const inputs = openAllAsync(operation, sources);
  return runFoldAsync(operation, new AsyncPickingCursor(inputs, fold.pick), fold);
}

class PickingCursor<T> extends Cursor<T | Gap> {
  constructor(
    private readonly inputs: Cursor<T>[],
    private readonly pick: Picker,
  ) {
    super(inputs);
  }

  pull(): T | Gap | End {
    const index = this.pick();
    if (index === undefined || this.closed) return END;
    const item = this.inputs[index]!.pull();
    return isEnd(item) ? GAP : item;
  }
}

class AsyncPickingCursor<T> extends AsyncCursor<T | Gap> {
  constructor(
    private readonly inputs: AsyncCursor<T>[],
    private readonly pick: Picker,
  ) {
    super(inputs);
  }

  protected advance(): Outcome<T | Gap> {
    const index = this.pick();
    if (index === undefined) return END;
    const item = this.inputs[index]!.pull();
    return isEnd(item) ? GAP : item;
  }
}
