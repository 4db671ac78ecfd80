import type { AsyncSource } from "../../core/types.js";
import * as summary from "../../summary/index.js";
import { AsyncStreamBase } from "./base.js";

/**
 * Methods that run the stream and answer yes or no.
 *
 * @category Testing
 */
export abstract class AsyncTestingMethods<T> extends AsyncStreamBase<T> {
  /** Whether every item matches. See {@link summary.allMatchAsync}. */
  allMatch(predicate: (item: T) => unknown): Promise<boolean> {
    return this.terminal((items) => summary.allMatchAsync(items, predicate));
  }

  /** Whether some item matches. See {@link summary.anyMatchAsync}. */
  anyMatch(predicate: (item: T) => unknown): Promise<boolean> {
    return this.terminal((items) => summary.anyMatchAsync(items, predicate));
  }

  /** Whether no item matches. See {@link summary.noneMatchAsync}. */
  noneMatch(predicate: (item: T) => unknown): Promise<boolean> {
    return this.terminal((items) => summary.noneMatchAsync(items, predicate));
  }

  /** Whether some item does not match. See {@link summary.notAllMatchAsync}. */
  notAllMatch(predicate: (item: T) => unknown): Promise<boolean> {
    return this.terminal((items) => summary.notAllMatchAsync(items, predicate));
  }

  /** Whether exactly `n` items match. See {@link summary.exactlyNAsync}. */
  exactlyN(n: number, predicate?: (item: T) => unknown): Promise<boolean> {
    return this.terminal((items) => summary.exactlyNAsync(items, n, predicate));
  }

  /** Whether all matches come first. See {@link summary.isPartitionedAsync}. */
  isPartitioned(predicate?: (item: T) => unknown): Promise<boolean> {
    return this.terminal((items) => summary.isPartitionedAsync(items, predicate));
  }

  /** Whether `value` is among the items. See {@link summary.containsAsync}. */
  contains(value: unknown): Promise<boolean> {
    return this.terminal((items) => summary.containsAsync(items, value));
  }

  /** Whether all keys are equal. See {@link summary.allEqualAsync}. */
  allEqual(key?: (item: T) => unknown): Promise<boolean> {
    return this.terminal((items) => summary.allEqualAsync(items, key));
  }

  /** Whether no item repeats. See {@link summary.allUniqueAsync}. */
  allUnique(): Promise<boolean> {
    return this.terminal((items) => summary.allUniqueAsync(items));
  }

  /** Whether there are no items. See {@link summary.isEmptyAsync}. */
  isEmpty(): Promise<boolean> {
    return this.terminal((items) => summary.isEmptyAsync(items));
  }

  /** Whether the items are in ascending order. See {@link summary.isSortedAsync}. */
  isSorted(): Promise<boolean> {
    return this.terminal((items) => summary.isSortedAsync(items));
  }

  /** Whether the items are in descending order. See {@link summary.isReversedAsync}. */
  isReversed(): Promise<boolean> {
    return this.terminal((items) => summary.isReversedAsync(items));
  }

  /** Whether the inputs have the same items in the same order. See {@link summary.sameAsync}. */
  sameWith(...inputs: AsyncSource[]): Promise<boolean> {
    return this.terminalWith(inputs, (sources) => summary.sameAsync(...sources));
  }

  /**
   * Whether the inputs have the same number of items as this stream. See
   * {@link summary.sameCountAsync}.
   */
  sameCountWith(...inputs: AsyncSource[]): Promise<boolean> {
    return this.terminalWith(inputs, (sources) => summary.sameCountAsync(...sources));
  }

  /** Whether the inputs have the same items in any order. See {@link summary.arePermutationsAsync}. */
  arePermutationsWith(...inputs: AsyncSource[]): Promise<boolean> {
    return this.terminalWith(inputs, (sources) => summary.arePermutationsAsync(...sources));
  }
}
