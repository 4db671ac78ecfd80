import type { Source } from "../../core/types.js";
import * as summary from "../../summary/index.js";
import { StreamBase } from "./base.js";

/**
 * Methods that run the stream and answer yes or no.
 *
 * @category Testing
 */
export abstract class TestingMethods<T> extends StreamBase<T> {
  /**
   * Whether every item matches. See {@link summary.allMatch}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2]).allMatch((n) => n > 0); // => true
   * ```
   */
  allMatch(predicate: (item: T) => unknown): boolean {
    return this.terminal((items) => summary.allMatch(items, predicate));
  }

  /**
   * Whether some item matches. See {@link summary.anyMatch}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2]).anyMatch((n) => n > 1); // => true
   * ```
   */
  anyMatch(predicate: (item: T) => unknown): boolean {
    return this.terminal((items) => summary.anyMatch(items, predicate));
  }

  /**
   * Whether no item matches. See {@link summary.noneMatch}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2]).noneMatch((n) => n > 2); // => true
   * ```
   */
  noneMatch(predicate: (item: T) => unknown): boolean {
    return this.terminal((items) => summary.noneMatch(items, predicate));
  }

  /**
   * Whether some item does not match. See {@link summary.notAllMatch}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2]).notAllMatch((n) => n > 1); // => true
   * ```
   */
  notAllMatch(predicate: (item: T) => unknown): boolean {
    return this.terminal((items) => summary.notAllMatch(items, predicate));
  }

  /**
   * Whether exactly `n` items match. See {@link summary.exactlyN}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 3]).exactlyN(2, (n) => n > 1); // => true
   * ```
   */
  exactlyN(n: number, predicate?: (item: T) => unknown): boolean {
    return this.terminal((items) => summary.exactlyN(items, n, predicate));
  }

  /**
   * Whether all matches come first. See {@link summary.isPartitioned}.
   *
   * @example
   * ```ts
   * Stream.of([-1, -2, 3]).isPartitioned((n) => n < 0); // => true
   * ```
   */
  isPartitioned(predicate?: (item: T) => unknown): boolean {
    return this.terminal((items) => summary.isPartitioned(items, predicate));
  }

  /**
   * Whether `value` is among the items. See {@link summary.contains}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2]).contains(2); // => true
   * ```
   */
  contains(value: unknown): boolean {
    return this.terminal((items) => summary.contains(items, value));
  }

  /**
   * Whether all keys are equal. See {@link summary.allEqual}.
   *
   * @example
   * ```ts
   * Stream.of([1, -1]).allEqual(Math.abs); // => true
   * ```
   */
  allEqual(key?: (item: T) => unknown): boolean {
    return this.terminal((items) => summary.allEqual(items, key));
  }

  /**
   * Whether no item repeats. See {@link summary.allUnique}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 1]).allUnique(); // => false
   * ```
   */
  allUnique(): boolean {
    return this.terminal((items) => summary.allUnique(items));
  }

  /**
   * Whether there are no items. See {@link summary.isEmpty}.
   *
   * @example
   * ```ts
   * Stream.of([]).isEmpty(); // => true
   * ```
   */
  isEmpty(): boolean {
    return this.terminal((items) => summary.isEmpty(items));
  }

  /**
   * Whether the items are in ascending order. See {@link summary.isSorted}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 2]).isSorted(); // => true
   * ```
   */
  isSorted(): boolean {
    return this.terminal((items) => summary.isSorted(items));
  }

  /**
   * Whether the items are in descending order. See {@link summary.isReversed}.
   *
   * @example
   * ```ts
   * Stream.of([2, 2, 1]).isReversed(); // => true
   * ```
   */
  isReversed(): boolean {
    return this.terminal((items) => summary.isReversed(items));
  }

  /**
   * Whether the inputs have the same items in the same order. See {@link summary.same}.
   *
   * @example
   * ```ts
   * Stream.of("ab").sameWith(["a", "b"]); // => true
   * ```
   */
  sameWith(...inputs: Source[]): boolean {
    return this.terminalWith(inputs, (sources) => summary.same(...sources));
  }

  /**
   * Whether the inputs have the same number of items as this stream. See {@link summary.sameCount}.
   *
   * @example
   * ```ts
   * Stream.of("ab").sameCountWith([1, 2]); // => true
   * ```
   */
  sameCountWith(...inputs: Source[]): boolean {
    return this.terminalWith(inputs, (sources) => summary.sameCount(...sources));
  }

  /**
   * Whether the inputs have the same items in any order. See {@link summary.arePermutations}.
   *
   * @example
   * ```ts
   * Stream.of("listen").arePermutationsWith("silent"); // => true
   * ```
   */
  arePermutationsWith(...inputs: Source[]): boolean {
    return this.terminalWith(inputs, (sources) => summary.arePermutations(...sources));
  }
}
