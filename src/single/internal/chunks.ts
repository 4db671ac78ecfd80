import { checkCount } from "../../core/arguments/checks.js";
import { Queue } from "../../core/containers/queue.js";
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
  const held = new Queue<T>();
  let toSkip = 0;
  let hasNewItem = false;
  return {
    accept(item) {
      if (toSkip-- > 0) return SKIP;
      held.push(item);
      hasNewItem = held.size < size;
      if (hasNewItem) return SKIP;
      const full = held.toArray();
      for (toSkip = step; toSkip > 0 && held.size > 0; toSkip--) held.take();
      return full;
    },
    flush: keepsTail ? () => (hasNewItem ? [held.toArray()] : []) : undefined,
  };
}
