import { checkKeyLevel, cyclicKey } from "../arguments/checks.js";
import { isList, isMissing, isObject, isRecord } from "../guards.js";
import { readExactly } from "./numbers.js";
import { SelfOrdered } from "./selfOrdered.js";

/**
 * A value that can be sorted in the default order. See {@link compare}.
 *
 * @example
 * ```ts
 * const byLength = (word: string): Comparable => word.length;
 * reduce.toMax(["a", "ccc", "bb"], byLength); // => "ccc"
 * ```
 */
export type Comparable = number | bigint | string | boolean | Date | readonly unknown[];

/**
 * A key to sort or rank by: a {@link Comparable}, an object that represents a number or a point in
 * time, `null` or `undefined`.
 *
 * @example
 * ```ts
 * const lastSeen = (user: { seen?: Date }): OrderKey => user.seen;
 * reduce.toMin([{}, { seen: new Date(5) }], lastSeen); // => { seen: new Date(5) }
 * ```
 */
export type OrderKey = Comparable | Quantity | null | undefined;

export interface Quantity {
  valueOf(): number | bigint;
}

/**
 * A function that compares two items. It returns a negative number if `a` goes first, and a
 * positive one if `b` does. It must be synchronous. An operation throws an `InvalidArgumentError`
 * if it gets a function that cannot sort, such as `(a, b) => a > b`.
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
 * Compare two values in the default order, which every operation that sorts or ranks uses. Returns
 * -1, 0 or 1. From first to last, the order is:
 *
 * 1. Numbers, bigints, booleans, dates and objects whose `valueOf` returns a number, by value.
 * 2. Strings, by UTF-16 code unit, and objects whose `valueOf` throws.
 * 3. Arrays and typed arrays, element by element. `[1]` comes before `[1, 2]`.
 * 4. Other values, converted to strings.
 * 5. `NaN` and invalid dates.
 * 6. Missing values: `null`, then `undefined`.
 *
 * @example
 * ```ts
 * [[10, "a"], [9, "b"], [9]].sort(compare); // => [[9], [9, "b"], [10, "a"]]
 * [null, "1", NaN, 2].sort(compare); // => [2, "1", NaN, null]
 * ```
 *
 * `compare` itself treats `"10"` as a string. Operations such as `sort` and `toMax` treat it as the
 * number 10 if the input also has numbers.
 *
 * Two objects whose `valueOf` throws are compared with their class's static `compare` or their
 * `compareTo` method, so Temporal values are ordered by time. If they share no such method, they
 * are compared as strings. Temporal throws for durations whose order depends on the calendar, such
 * as one month and 30 days.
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
    if (isObject(primitive)) primitive = (value as Date)[Symbol.toPrimitive]?.("number");
  } catch {
    return SelfOrdered.keyFor(value, textOf(value));
  }
  return isObject(primitive) || isMissing(primitive) ? value : toKey(primitive);
}

export function isNumberKey(key: unknown): boolean {
  return kindOf(key) === NUMBER;
}

/** Whether `key` is or holds an object with no text of its own, which ties with all of its kind. */
export function isUnordered(key: unknown): boolean {
  if (typeof key !== "object") return false;
  if (Array.isArray(key)) return key.some((member) => isUnordered(toKey(member)));
  return kindOf(key) === OTHER && textOf(key).startsWith("[object ");
}

/** What `key` counts as where there are numbers: text that spells one is that number. */
export function coerceNumericString(key: unknown): unknown {
  return isNumeral(key) ? readExactly(textOf(key)) : key;
}

/**
 * The one rule of order. Negative if `a` is nearer to the end that `direction` names. In both
 * directions, a missing value ranks last, and a word, such as a spreadsheet's "n/a", after a number.
 */
export function compareKeys(a: unknown, b: unknown, direction: Direction = LEAST): number {
  const kind = kindOf(a);
  const otherKind = kindOf(b);
  if (kind !== otherKind) {
    const isLast =
      kind >= NULL ||
      otherKind >= NULL ||
      (kind === NUMBER && otherKind === TEXT && !isNumeral(b)) ||
      (kind === TEXT && otherKind === NUMBER && !isNumeral(a));
    return (kind < otherKind ? -1 : 1) * (isLast ? 1 : direction);
  }
  if (kind === LIST) return compareLists(a as unknown[], b as unknown[], direction);
  if (kind === OTHER || (kind === TEXT && (typeof a !== "string" || typeof b !== "string")))
    return compareObjects(a, b, direction);
  return compareNatively(a, b, direction);
}

function kindOf(key: unknown): number {
  if (typeof key === "number") return Number.isNaN(key) ? NOT_A_NUMBER : NUMBER;
  if (typeof key === "string") return TEXT;
  if (typeof key === "bigint") return NUMBER;
  if (isMissing(key)) return key === null ? NULL : UNDEFINED;
  if (isList(key)) return LIST;
  return key instanceof SelfOrdered ? TEXT : OTHER;
}

function isNumeral(key: unknown): boolean {
  if (typeof key !== "string") return key instanceof SelfOrdered && isNumeral(key.text);
  // `Number` is slow, and a letter rules most words out. 57 is "9", and 73 the "I" of Infinity.
  const first = key.charCodeAt(0);
  if (first > 57 && first < 128 && first !== 73) return false;
  return key.trim() !== "" && !Number.isNaN(Number(key));
}

/** The pairs of lists whose members are being compared, the outermost first. */
type Parents = [ArrayLike<unknown>, ArrayLike<unknown>][];

function compareLists(
  a: ArrayLike<unknown>,
  b: ArrayLike<unknown>,
  direction: Direction,
  parents?: Parents,
): number {
  for (let index = 0; index < a.length && index < b.length; index++) {
    const left = toKey(a[index]);
    const right = toKey(b[index]);
    const order =
      typeof left === "object" && isList(left) && isList(right)
        ? compareInnerLists(left, right, direction, (parents ??= [[a, b]]))
        : compareKeys(left, right, direction);
    if (order !== 0) return order;
  }
  return compareNatively(a.length, b.length, direction);
}

function compareInnerLists(
  a: ArrayLike<unknown>,
  b: ArrayLike<unknown>,
  direction: Direction,
  parents: Parents,
): number {
  // One list that contains itself does no harm, as long as the other one ends or differs.
  if (parents.some((pair) => pair[0] === a && pair[1] === b)) throw cyclicKey("compare", a);
  parents.push([a, b]);
  checkKeyLevel("compare", parents.length);
  const order = compareLists(a, b, direction, parents);
  parents.pop();
  return order;
}

function compareObjects(a: unknown, b: unknown, direction: Direction): number {
  const order = a instanceof SelfOrdered && b instanceof SelfOrdered ? a.compareTo(b) : NaN;
  return Number.isNaN(order)
    ? compareNatively(textOf(a), textOf(b), direction)
    : compareNatively(order, 0, direction);
}

function compareNatively(a: unknown, b: unknown, direction: Direction): number {
  if ((a as number) < (b as number)) return -direction;
  return (a as number) > (b as number) ? direction : 0;
}

function textOf(value: unknown): string {
  if (value instanceof SelfOrdered) return value.text;
  return isRecord(value) && !("toString" in value) ? "[object Object]" : String(value);
}
