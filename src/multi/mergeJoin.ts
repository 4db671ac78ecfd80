import { invalid } from "../core/arguments/checks.js";
import { SKIP, type Skip } from "../core/engine/markers.js";
import {
  isInputEnd,
  runMultiStep,
  runMultiStepAsync,
  type MultiStep,
} from "../core/engine/multiStep.js";
import type {
  AsyncItemOf,
  AsyncSource,
  Callback,
  ItemOf,
  MaybePromise,
  Source,
} from "../core/types.js";
import { equals } from "../core/values/equality.js";
import {
  coerceNumericString,
  compareKeys,
  isNumberKey,
  isUnordered,
  toKey,
  type OrderKey,
} from "../core/values/order.js";
import type { FullRow } from "./fullJoin.js";

const NAMES = ["left", "right"];

/**
 * Join two inputs that are already sorted by key, holding only one item of each. Yields rows in key
 * order: `[left, right]` for a match, and `undefined` on the side that lacks the key, as in
 * {@link fullJoin}.
 *
 * @example
 * ```ts
 * const rows = multi.mergeJoin([1, 2, 2], ["ab", "cde"], (n) => n, (word) => word.length);
 * [...rows]; // => [[1, undefined], [2, "ab"], [2, undefined], [undefined, "cde"]]
 * [...multi.mergeJoin([1], [3, 2], (n) => n, (n) => n)]; // throws InvalidArgumentError
 * ```
 *
 * Two keys match if {@link compare} finds them equal, so dates and arrays are compared by content.
 * If a key repeats, its items are paired one to one. If the first key of either input is a number,
 * numeric strings are compared as numbers.
 *
 * Throws an `InvalidArgumentError` that names the input if a key is less than the one before it. It
 * also throws one if two keys differ but cannot be ordered, as with plain objects.
 */
export function mergeJoin<L extends Source, R extends Source>(
  left: L,
  right: R,
  leftKey: (item: ItemOf<L>) => OrderKey,
  rightKey: (item: ItemOf<R>) => OrderKey,
): Generator<FullRow<ItemOf<L>, ItemOf<R>>, void>;
export function mergeJoin(
  left: Source,
  right: Source,
  leftKey: Callback<unknown>,
  rightKey: Callback<unknown>,
): Generator<unknown[], void> {
  const operation = "multi.mergeJoin";
  return runMultiStep(operation, [left, right], joining(operation, leftKey, rightKey), NAMES);
}

/**
 * Like {@link mergeJoin}, awaiting the keys.
 *
 * @example
 * ```ts
 * const rows = multi.mergeJoinAsync([1, 2], [2], async (n) => n, (n) => n);
 * await transform.toArrayAsync(rows); // => [[1, undefined], [2, 2]]
 * ```
 */
export function mergeJoinAsync<L extends AsyncSource, R extends AsyncSource>(
  left: L,
  right: R,
  leftKey: (item: AsyncItemOf<L>) => MaybePromise<OrderKey>,
  rightKey: (item: AsyncItemOf<R>) => MaybePromise<OrderKey>,
): AsyncGenerator<FullRow<AsyncItemOf<L>, AsyncItemOf<R>>, void>;
export function mergeJoinAsync(
  left: AsyncSource,
  right: AsyncSource,
  leftKey: Callback<unknown>,
  rightKey: Callback<unknown>,
): AsyncGenerator<unknown[], void> {
  const operation = "multi.mergeJoinAsync";
  return runMultiStepAsync(operation, [left, right], joining(operation, leftKey, rightKey), NAMES);
}

/** One input, and the last item that was read from it. */
class Side {
  state: "new" | "holding" | "taken" | "ended" = "new";
  item: unknown = undefined;
  key: unknown = undefined;

  constructor(
    readonly name: string,
    readonly keyOf: Callback<unknown>,
  ) {}

  get needsItem(): boolean {
    return this.state === "new" || this.state === "taken";
  }

  take(): unknown {
    this.state = "taken";
    return this.item;
  }
}

function joining(
  operation: string,
  leftKey: Callback<unknown>,
  rightKey: Callback<unknown>,
): MultiStep<unknown, unknown[]> {
  const left = new Side("left", leftKey);
  const right = new Side("right", rightKey);
  let hasNumber = false;

  const sideToRead = () => (left.needsItem ? left : right);

  function order(a: unknown, b: unknown): number {
    return hasNumber
      ? compareKeys(coerceNumericString(a), coerceNumericString(b))
      : compareKeys(a, b);
  }

  function hold(side: Side, item: unknown, value: unknown): void {
    // An array is copied, as a key callback may fill the same one for each item.
    const key = Array.isArray(value) ? value.slice() : toKey(value);
    // Only the first keys decide, since rows that were yielded cannot be put in another order.
    if (side.state === "new") hasNumber ||= isNumberKey(key);
    else if (order(side.key, key) > 0)
      throw invalid(operation, side.name, `in ascending order of ${side.name}Key()`, value);
    side.state = "holding";
    side.item = item;
    side.key = key;
  }

  function nextRow(): unknown[] | Skip {
    if (left.state === "ended") return right.state === "ended" ? SKIP : [undefined, right.take()];
    const sign = right.state === "ended" ? -1 : order(left.key, right.key);
    if (sign === 0 && isUnordered(left.key) && !equals(left.key, right.key))
      throw invalid(operation, "leftKey()", "a key with an order, such as an array", left.key);
    return [sign <= 0 ? left.take() : undefined, sign >= 0 ? right.take() : undefined];
  }

  return {
    check(_, checkCallback) {
      checkCallback(operation, "leftKey", leftKey);
      checkCallback(operation, "rightKey", rightKey);
    },
    pick: () => (left.needsItem ? 0 : right.needsItem ? 1 : undefined),
    callback(item) {
      const { keyOf } = sideToRead();
      return isInputEnd(item) ? item : keyOf(item);
    },
    accept(item, value) {
      if (isInputEnd(item)) sideToRead().state = "ended";
      else hold(sideToRead(), item, value);
      return right.needsItem ? SKIP : nextRow();
    },
  };
}
