/**
 * A string that contains a number, such as `"1.5"`.
 *
 * @example
 * ```ts
 * const prices: NumericString[] = ["1.5", "2"];
 * reduce.toSum(prices); // => 3.5
 * ```
 */
export type NumericString = `${number}`;

/**
 * A value that `math`, `reduce` and `collect` can use as a number. A bigint is used as it is, and
 * anything else is converted with `Number()`, so `null` and blank strings count as 0.
 *
 * @example
 * ```ts
 * const values: Numeric[] = [1, "2", true, null];
 * reduce.toSum(values); // => 4
 * reduce.toSum([1n, 2]); // => 3n
 * reduce.toSum([1n, 0.5]); // => 1.5
 * ```
 *
 * You can mix bigints and numbers. Adding, subtracting or multiplying a bigint and an integer gives
 * an exact bigint. If that integer is a string, none of its digits are lost. With a fraction, an
 * infinity or `NaN`, the result is a number.
 */
export type Numeric = number | bigint | NumericString | boolean | null;

/** What arithmetic on items of type `T` gives: bigints stay exact, the rest are numbers. */
export type NumberOf<T> = [T] extends [never] ? number : T extends bigint ? bigint : number;

/** An item once it has been read. */
export type Real = number | bigint;

/** Combines the value so far with the next item. */
export type Arithmetic = (value: Real, item: unknown) => Real;

export function readNumber(item: unknown): Real {
  return typeof item === "bigint" ? item : Number(item);
}

export function add(value: Real, item: unknown): Real {
  if (typeof value === "number" && typeof item === "number") return value + item;
  const next = readNumber(item);
  return isExact(value, next) ? BigInt(value) + BigInt(next) : Number(value) + Number(next);
}

export function subtract(value: Real, item: unknown): Real {
  return add(value, -readNumber(item));
}

export function multiply(value: Real, item: unknown): Real {
  const next = readNumber(item);
  return isExact(value, next) ? BigInt(value) * BigInt(next) : Number(value) * Number(next);
}

/** `Math.min`, for bigints too. */
export function lesser(value: Real, item: unknown): Real {
  const next = readNumber(item);
  if (typeof value === "number" && typeof next === "number") return Math.min(value, next);
  return next < value || Number.isNaN(next) ? next : value;
}

/** `Math.max`, for bigints too. */
export function greater(value: Real, item: unknown): Real {
  return -lesser(-value, -readNumber(item));
}

/** Whether one is a bigint, and the other can become one. */
function isExact(a: Real, b: Real): boolean {
  if (typeof a === "bigint") return typeof b === "bigint" || Number.isInteger(b);
  return typeof b === "bigint" && Number.isInteger(a);
}

/** Like `readNumber`, but text with more digits than a number holds is a bigint. */
export function readExactly(item: unknown): Real {
  const number = readNumber(item);
  if (typeof item !== "string" || !(Math.abs(number as number) > Number.MAX_SAFE_INTEGER))
    return number;
  const digits = /^([+-]?\d+|0[box][\da-f]+)(\.0*)?$/i.exec(item.trim())?.[1];
  return digits ? BigInt(digits) : number;
}
