import { checkKeyLevel } from "../arguments/checks.js";
import { isGap, isList, isRecord } from "../guards.js";

/**
 * A key that has a place in the default order, which {@link compare} describes.
 *
 * @example
 * ```ts
 * const byLength = (word: string): Comparable => word.length;
 * reduce.toMax(["a", "ccc", "bb"], byLength); // => "ccc"
 * ```
 */
export type Comparable = number | bigint | string | boolean | Date | readonly unknown[];

/**
 * What a callback may return for an item to be ranked by: a {@link Comparable}, an object that
 * stands for a number or a point in time, or a gap.
 *
 * @example
 * ```ts
 * const lastSeen = (user: { seen?: Date }): OrderKey => user.seen;
 * reduce.toMin([{}, { seen: new Date(5) }], lastSeen); // => { seen: new Date(5) }
 * ```
 */
export type OrderKey = Comparable | Quantity | null | undefined;

interface Quantity {
  valueOf(): number | bigint;
}

/**
 * Orders two items: negative if `a` goes first, positive if `b` does. Always synchronous. One that
 * cannot sort, such as `(a, b) => a > b`, is an `InvalidArgumentError`.
 *
 * @example
 * ```ts
 * const descending: Comparator<number> = (a, b) => b - a;
 * [...single.sort([1, 3, 2], descending)]; // => [3, 2, 1]
 * ```
 */
export type Comparator<T> = (a: T, b: T) => number;

/** Which end of the order ranks first. */
export type Direction = typeof LEAST | typeof GREATEST;
export const LEAST = 1;
export const GREATEST = -1;

// The kinds of key, in their order.
const NUMBER = 0;
const TEXT = 1;
const LIST = 2;
const OTHER = 3;
const NOT_A_NUMBER = 4;
const NULL = 5;
const UNDEFINED = 6;

/**
 * Compare two values in the default order, which is total. Gives -1, 0 or 1.
 *
 * 1. Numbers, bigints, booleans, dates and objects whose `valueOf` gives a number, by value.
 * 2. Strings, by UTF-16 unit. An object whose `valueOf` throws, as Temporal's do, counts as its text.
 * 3. Arrays and typed arrays, member by member in this order, a prefix first.
 * 4. Other values, by their text.
 * 5. `NaN` and invalid dates.
 * 6. The gaps: `null`, then `undefined`.
 *
 * @example
 * ```ts
 * [[10, "a"], [9, "b"], [9]].sort(compare); // => [[9], [9, "b"], [10, "a"]]
 * [null, "1", NaN, 2].sort(compare); // => [2, "1", NaN, null]
 * ```
 */
export function compare(a: unknown, b: unknown): number {
  return compareKeys(toKey(a), toKey(b));
}

/** What `value` counts as in the order. The functions below that take keys expect these. */
export function toKey(value: unknown): unknown {
  if (typeof value === "boolean") return Number(value);
  if (typeof value !== "object" || value === null || isList(value)) return value;
  let primitive: unknown;
  try {
    primitive = value.valueOf?.();
  } catch {
    return textOf(value);
  }
  return ["number", "bigint", "boolean"].includes(typeof primitive) ? toKey(primitive) : value;
}

/** Negative if `a` is nearer to the end that `direction` names. What is missing is far from both. */
export function compareKeys(
  a: unknown,
  b: unknown,
  direction: Direction = LEAST,
  level = 1,
): number {
  const kind = kindOf(a);
  const otherKind = kindOf(b);
  if (kind !== otherKind) {
    const isMissing =
      kind >= NULL || otherKind >= NULL || areNumberAndWord(a, b) || areNumberAndWord(b, a);
    return (kind < otherKind ? -1 : 1) * (isMissing ? 1 : direction);
  }
  if (kind === LIST) return compareLists(a as unknown[], b as unknown[], direction, level);
  return kind === OTHER
    ? compareNatively(textOf(a), textOf(b), direction)
    : compareNatively(a, b, direction);
}

/** Keys under which `compareKeys` sorts `values`: a mix of kinds goes by text, as arrays sort. */
export function toSortKeys(values: readonly unknown[]): unknown[] {
  const keys = values.map(toKey);
  const first = keys.find((key) => !isGap(key));
  if (keys.every((key) => areAlike(first, key))) return keys;
  return values.map((value) => (isGap(value) ? value : textOf(value)));
}

/** The order of a sort, for a merge, which sees two values at a time and never all. */
export function compareInMerge(a: unknown, b: unknown): number {
  const left = toKey(a);
  const right = toKey(b);
  return areAlike(left, right) ? compareKeys(left, right) : compareNatively(textOf(a), textOf(b));
}

/** The order of a minimum, a maximum or a top-k. `NaN` wins, so that it does not go unseen. */
export function compareRanks(a: unknown, b: unknown, direction: Direction): number {
  if (Number.isNaN(a) || Number.isNaN(b)) return Number(Number.isNaN(b)) - Number(Number.isNaN(a));
  const isOrdered = haveOneOrder(a, b) || areNumberAndWord(a, b) || areNumberAndWord(b, a);
  return isOrdered ? compareKeys(a, b, direction) : compareNatively(a, b, direction);
}

/** Whether key `high` may follow key `low` in sorted data. Nothing may stand beside `NaN`. */
export function areInOrder(low: unknown, high: unknown): boolean {
  if (Number.isNaN(low) || Number.isNaN(high)) return false;
  return (haveOneOrder(low, high) ? compareKeys(low, high) : compareNatively(low, high)) <= 0;
}

function kindOf(key: unknown): number {
  if (typeof key === "number") return Number.isNaN(key) ? NOT_A_NUMBER : NUMBER;
  if (typeof key === "string") return TEXT;
  if (typeof key === "bigint") return NUMBER;
  if (isGap(key)) return key === null ? NULL : UNDEFINED;
  return isList(key) ? LIST : OTHER;
}

/** Whether the keys are no mix. A gap goes with any kind, and `NaN` with numbers. */
function areAlike(a: unknown, b: unknown): boolean {
  const familyOf = (key: unknown) => (Number.isNaN(key) ? NUMBER : kindOf(key));
  return isGap(a) || isGap(b) || familyOf(a) === familyOf(b);
}

/** Other objects are left to `<`, which also knows `Symbol.toPrimitive`. */
function haveOneOrder(a: unknown, b: unknown): boolean {
  return isGap(a) || isGap(b) || (kindOf(a) === kindOf(b) && kindOf(a) !== OTHER);
}

/** A word is text that spells no number, such as the "n/a" or the blank of a spreadsheet. */
function areNumberAndWord(a: unknown, b: unknown): boolean {
  return (
    typeof b === "string" && kindOf(a) === NUMBER && (b.trim() === "" || Number.isNaN(Number(b)))
  );
}

function compareLists(a: unknown[], b: unknown[], direction: Direction, level: number): number {
  checkKeyLevel("compare", level);
  for (let index = 0; index < a.length && index < b.length; index++) {
    const order = compareKeys(toKey(a[index]), toKey(b[index]), direction, level + 1);
    if (order !== 0) return order;
  }
  return compareNatively(a.length, b.length, direction);
}

function compareNatively(a: unknown, b: unknown, direction: Direction = LEAST): number {
  if ((a as number) < (b as number)) return -direction;
  return (a as number) > (b as number) ? direction : 0;
}

function textOf(value: unknown): string {
  return isRecord(value) && !("toString" in value) ? "[object Object]" : String(value);
}
