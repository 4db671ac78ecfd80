import type { End, Skip } from "./markers.js";
import type { Callback } from "../types.js";

/**
 * The logic of an operation on one input, written once for the function and its twin. The core
 * does the reading, awaiting and closing. Members are called without `this`.
 */
interface Logic<T, Answer> {
  /** Refuses bad arguments. Runs at the call, before the input is opened. */
  readonly check?: (operation: string) => void;
  /** Calls the user's callback on an item. A twin awaits the answer. Default: the item itself. */
  readonly ask?: Callback<T, Answer> | undefined;
  /** Asked before every read: true stops the reading and closes the input. */
  readonly isDone?: (() => boolean) | undefined;
}

/** The logic of a lazy operation. */
export interface Step<T, R, Answer = unknown> extends Logic<T, Answer> {
  /** Items to give out before the first read. */
  readonly lead?: readonly R[] | undefined;
  /** Returns an item to give out, `SKIP` to read on, or `END` to stop reading. */
  readonly accept: (item: T, answer: Answer) => R | Skip | End;
  /** Items to give out once the reading has stopped. Not called on an error or an early exit. */
  readonly flush?: () => Iterable<R>;
}

/** The logic of an operation that gives one result. */
export interface Fold<T, R, Answer = unknown> extends Logic<T, Answer> {
  readonly accept: (item: T, answer: Answer) => void;
  readonly result: () => R;
}
