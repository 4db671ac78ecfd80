import type { Source } from "../../core/types.js";
import * as summary from "../../summary/index.js";
import { StreamBase } from "./base.js";

/** Terminals that answer yes or no. */
export abstract class TestingMethods<T> extends StreamBase<T> {
  /** Whether every item matches. See {@link summary.allMatch}. */
  allMatch(predicate: (item: T) => unknown): boolean {
    return summary.allMatch(this.items, predicate);
  }

  /** Whether some item matches. See {@link summary.anyMatch}. */
  anyMatch(predicate: (item: T) => unknown): boolean {
    return summary.anyMatch(this.items, predicate);
  }

  /** Whether no item matches. See {@link summary.noneMatch}. */
  noneMatch(predicate: (item: T) => unknown): boolean {
    return summary.noneMatch(this.items, predicate);
  }

  /** Whether some item does not match. See {@link summary.notAllMatch}. */
  notAllMatch(predicate: (item: T) => unknown): boolean {
    return summary.notAllMatch(this.items, predicate);
  }

  /** Whether exactly `n` items match. See {@link summary.exactlyN}. */
  exactlyN(n: number, predicate?: (item: T) => unknown): boolean {
    return summary.exactlyN(this.items, n, predicate);
  }

  /** Whether all matches come first. See {@link summary.isPartitioned}. */
  isPartitioned(predicate?: (item: T) => unknown): boolean {
    return summary.isPartitioned(this.items, predicate);
  }

  /** Whether `value` is among the items. See {@link summary.contains}. */
  contains(value: unknown): boolean {
    return summary.contains(this.items, value);
  }

  /** Whether all keys are equal. See {@link summary.allEqual}. */
  allEqual(key?: (item: T) => unknown): boolean {
    return summary.allEqual(this.items, key);
  }

  /** Whether no item repeats. See {@link summary.allUnique}. */
  allUnique(): boolean {
    return summary.allUnique(this.items);
  }

  /** Whether there is no item. See {@link summary.isEmpty}. */
  isEmpty(): boolean {
    return summary.isEmpty(this.items);
  }

  /** Whether the items never descend. See {@link summary.isSorted}. */
  isSorted(): boolean {
    return summary.isSorted(this.items);
  }

  /** Whether the items never ascend. See {@link summary.isReversed}. */
  isReversed(): boolean {
    return summary.isReversed(this.items);
  }

  /** Whether the inputs have the same items in the same order. See {@link summary.same}. */
  sameWith(...inputs: Source[]): boolean {
    return summary.same(this.items, ...inputs);
  }

  /** Whether the inputs have as many items. See {@link summary.sameCount}. */
  sameCountWith(...inputs: Source[]): boolean {
    return summary.sameCount(this.items, ...inputs);
  }

  /** Whether the inputs have the same items in any order. See {@link summary.arePermutations}. */
  arePermutationsWith(...inputs: Source[]): boolean {
    return summary.arePermutations(this.items, ...inputs);
  }
}
