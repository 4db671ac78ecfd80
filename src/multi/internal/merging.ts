import { PriorityQueue } from "../../core/containers/priorityQueue.js";
import { SKIP } from "../../core/engine/markers.js";
import { isInputEnd, type MultiStep } from "../../core/engine/multiStep.js";
import type { Comparator } from "../../core/values/order.js";

/** Merges sorted inputs through a queue of their next items: by `comparator`, or else in the default order. */
export function merging<T>(inputCount: number, comparator?: Comparator<T>): MultiStep<T, T> {
  // An item's rank is the index of its input.
  const heads = new PriorityQueue<T>(comparator as Comparator<unknown> | undefined);
  let started = 0;

  // The head that was yielded stays on top until its input is read again.
  const pick = () => (started < inputCount ? started : heads.size > 0 ? heads.top.rank : undefined);
  return {
    pick,
    accept(item, value) {
      const index = pick()!;
      if (started < inputCount) started++;
      else heads.pop();
      if (!isInputEnd(item)) heads.push(item, value, index);
      return started === inputCount && heads.size > 0 ? heads.top.item : SKIP;
    },
  };
}
