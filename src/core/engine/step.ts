import type { Callback } from "../types.js";
import { SKIP, type End, type Skip } from "./markers.js";

/**
 * The logic of a lazy operation, written once for the function and its twin. The engine does the
 * reading, awaiting and closing. Members are called without `this`.
 */
export interface Step<T, R, Answer = unknown> {
  /** Refuses bad arguments. Runs at the call, before the input is opened. */
  readonly check?: (operation: string) => void;
  /** Items to give out before the first read. */
  readonly lead?: readonly R[] | undefined;
  /** Asked before every read: true stops the reading and closes the input. */
  readonly isDone?: (() => boolean) | undefined;
  /** Calls the user's callback on an item. A twin awaits the answer. Default: the item itself. */
  readonly ask?: Callback<T, Answer> | undefined;
  /** Returns an item to give out, `SKIP` to read on, or `END` to stop reading. */
  readonly accept: (item: T, answer: Answer) => R | Skip | End;
  /** Items to give out once the reading has stopped. Not called on an error or an early exit. */
  readonly flush?: (() => Iterable<R>) | undefined;
}

/** A step that reads its whole input into an array of its own, which `rearrange` may change. */
export function afterAll<T, R>(rearrange: (items: T[]) => Iterable<R>): Step<T, R> {
  const items: T[] = [];
  return {
    accept(item) {
      items.push(item);
      return SKIP;
    },
    flush: () => rearrange(items),
  };
}
