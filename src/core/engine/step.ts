import type { CallbackCheck } from "../arguments/callbacks.js";
import type { Callback } from "../types.js";
import type { End, Skip } from "./markers.js";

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
