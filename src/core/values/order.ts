import { hasTag } from "../guards.js";

/**
 * A key that `<` and `>` can order.
 *
 * @example
 * ```ts
 * const byLength = (word: string): Comparable => word.length;
 * reduce.toMax(["a", "ccc", "bb"], byLength); // => "ccc"
 * ```
 */
export type Comparable = number | bigint | string | boolean | Date | readonly unknown[];

/**
 * Orders two items: negative if `a` goes first, positive if `b` does. Always synchronous.
 *
 * @example
 * ```ts
 * const descending: Comparator<number> = (a, b) => b - a;
 * [...single.sort([1, 3, 2], descending)]; // => [3, 2, 1]
 * ```
 */
export type Comparator<T> = (a: T, b: T) => number;

type Quantity = number | bigint | Date;

/** The default order of `values`: by value if all are quantities, else as arrays sort. */
export function defaultOrderOf(values: readonly unknown[]): Comparator<unknown> {
  return values.every(isQuantity) ? (compareQuantities as Comparator<unknown>) : compareAsText;
}

/** The default order, for callers that see two values at a time and never all. */
export function compareByDefault(a: unknown, b: unknown): number {
  return isQuantity(a) && isQuantity(b) ? compareQuantities(a, b) : compareAsText(a, b);
}

function isQuantity(value: unknown): value is Quantity {
  if (typeof value === "object") return hasTag(value, "Date");
  return typeof value === "number" || typeof value === "bigint";
}

/** `NaN` and invalid dates go last. */
function compareQuantities(a: Quantity, b: Quantity): number {
  if (a < b) return -1;
  if (a > b) return 1;
  return Number(Number.isNaN(Number(a))) - Number(Number.isNaN(Number(b)));
}

/** `undefined` goes last. */
function compareAsText(a: unknown, b: unknown): number {
  if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
  const [left, right] = [a, b].map(String) as [string, string];
  return left < right ? -1 : Number(left > right);
}

export function areInOrder(low: unknown, high: unknown): boolean {
  const a = low as number;
  const b = high as number;
  return a <= b || !(a > b || isUnordered(low) || isUnordered(high));
}

function isUnordered(value: unknown): boolean {
  return Number.isNaN(hasTag(value, "Date") ? Number(value) : value);
}
