import { checkCount } from "../../core/arguments/checks.js";
import { tupleOf } from "../../core/containers/tuple.js";
import { SKIP } from "../../core/engine/markers.js";
import type { Step } from "../../core/engine/step.js";

export function chunking<T>(size: number): Step<T, T[]> {
  let chunk: T[] = [];
  return {
    check: (operation) => checkCount(operation, "size", size, 1),
    accept(item) {
      if (chunk.push(item) < size) return SKIP;
      const full = chunk;
      chunk = [];
      return full;
    },
    flush: () => (chunk.length > 0 ? [chunk] : []),
  };
}

/** Slides a window over the input. With `keepsTail`, a short last one is yielded if it has a new item. */
export function sliding<T>(size: number, step: number, keepsTail = false): Step<T, T[]> {
  const held: T[] = [];
  /** How many of `held` are in the window. Below 0, how many items are still to be skipped. */
  let count = 0;
  let hasNewItem = false;
  return {
    accept(item) {
      if (count++ < 0) return SKIP;
      held[count - 1] = item;
      hasNewItem = count < size;
      if (hasNewItem) return SKIP;
      const window = tupleOf(held);
      count = size - step;
      for (let at = 0; at < count; at++) held[at] = held[at + step] as T;
      return window;
    },
    flush: keepsTail ? () => (hasNewItem ? [held.slice(0, count)] : []) : undefined,
  };
}
