import { checkFunction, checkSyncCallback, type CallbackCheck } from "../arguments/checks.js";
import type { AsyncItemOf, AsyncSource, Callback, ItemOf, Source } from "../types.js";
import { AsyncStepCursor } from "./async/stepCursor.js";
import type { End, Skip } from "./markers.js";
import { open, openAsync } from "./open.js";
import { StepCursor } from "./sync/stepCursor.js";

/**
 * The logic of a lazy operation, written once for the function and its async version. The engine
 * does the reading, awaiting and closing. Members are called without `this`.
 */
export interface Step<T, R, Result = unknown> {
  /** Refuses bad arguments. Runs at the call, before the input is opened. */
  readonly check?: ((operation: string, checkCallback: CallbackCheck) => unknown) | undefined;
  /** Items to yield before the first read. */
  readonly prefix?: readonly R[] | undefined;
  /** Asked before every read: true stops the reading and closes the input. */
  readonly isDone?: (() => boolean) | undefined;
  /** Calls the user's callback on an item. An async version awaits the result. Default: the item itself. */
  readonly callback?: Callback<T, Result> | undefined;
  /** Returns an item to yield, `SKIP` to read on, or `END` to stop reading. */
  readonly accept: (item: T, result: Result) => R | Skip | End;
  /** Items to yield once the reading has stopped. Not called on an error or an early exit. */
  readonly flush?: (() => Iterable<R>) | undefined;
}

/** Checks the arguments, opens `data`, and runs `step` over it lazily. */
export function runStep<S extends Source, R, Result>(
  operation: string,
  data: S,
  step: Step<ItemOf<S>, R, Result>,
  dataName?: string,
): Generator<R, void> {
  step.check?.(operation, checkSyncCallback);
  return new StepCursor(open(operation, data, dataName), step);
}

export function runStepAsync<S extends AsyncSource, R, Result>(
  operation: string,
  data: S,
  step: Step<AsyncItemOf<S>, R, Result>,
  dataName?: string,
): AsyncGenerator<R, void> {
  step.check?.(operation, checkFunction);
  return new AsyncStepCursor(openAsync(operation, data, dataName), step);
}
