import { Heap } from "../../core/containers/heap.js";
import { SKIP } from "../../core/engine/markers.js";
import { isInputEnd, type MultiStep } from "../../core/engine/multiStep.js";
import {
  coerceNumericString,
  compareKeys,
  isNumberKey,
  toKey,
  type Comparator,
} from "../../core/values/order.js";

/** The item of an input that is next in line. */
interface Head<T> {
  readonly item: T;
  readonly key: unknown;
  readonly index: number;
}

/** Merges sorted inputs through a heap of their next items: by `comparator`, or else in the default order. */
export function merging<T>(inputCount: number, comparator?: Comparator<T>): MultiStep<T, T> {
  const order = (comparator ?? compareKeys) as Comparator<unknown>;
  const newHeap = () => new Heap<Head<T>>((a, b) => order(a.key, b.key) || a.index - b.index);
  let heads = newHeap();
  let started = 0;
  let hasNumber = false;

  function keyOf(value: unknown): unknown {
    if (comparator) return value;
    const key = toKey(value);
    if (!hasNumber && isNumberKey(key)) switchToNumbers();
    return hasNumber ? coerceNumericString(key) : key;
  }

  /** From the first number on, text that spells one counts as that, in the heads too. */
  function switchToNumbers(): void {
    hasNumber = true;
    const held = heads.toArray();
    heads = newHeap();
    for (const head of held) heads.push({ ...head, key: coerceNumericString(head.key) });
  }

  // The head that was yielded stays on top until its input is read again.
  const pick = () =>
    started < inputCount ? started : heads.size > 0 ? heads.top.index : undefined;
  return {
    pick,
    accept(item, value) {
      const index = pick()!;
      if (started < inputCount) started++;
      else heads.pop();
      if (!isInputEnd(item)) {
        // This comes first, as it may replace `heads`.
        const key = keyOf(value);
        heads.push({ item, key, index });
      }
      return started === inputCount && heads.size > 0 ? heads.top.item : SKIP;
    },
  };
}
