/**
 * A string that spells a number.
 *
 * @example
 * ```ts
 * const prices: NumericString[] = ["1.5", "2"];
 * reduce.toSum(prices); // => 3.5
 * ```
 */
export type NumericString = `${number}`;

/**
 * An item that `math` and `reduce` can read as a number.
 *
 * @example
 * ```ts
 * const values: Numeric[] = [1, "2", true, null];
 * reduce.toSum(values); // => 4
 * ```
 */
export type Numeric = number | bigint | NumericString | boolean | null;

/** What arithmetic on items of type `T` gives: bigints stay exact, the rest are numbers. */
export type NumberOf<T> = [T] extends [never] ? number : T extends bigint ? bigint : number;
