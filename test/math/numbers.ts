import fc from "fast-check";
import { inputOf, smallNumber } from "../harness/arbitraries.js";

export const BIG = 2n ** 64n;

export const numeric = fc.oneof(
  { arbitrary: smallNumber, weight: 4 },
  fc.constantFrom(0.1, "10", "2.5", true, null, NaN, Infinity),
);
export const bigint = smallNumber.map((n) => BigInt(n) * BIG + 1n);

/** Either all bigints or none, which plain operators can model. */
export const numerics = fc.oneof(inputOf(numeric), inputOf(bigint));

export const read = (item) => (typeof item === "bigint" ? item : Number(item));
export const zeroFor = (items) => (typeof items[0] === "bigint" ? 0n : 0);

export const sumOf = (items) => items.map(read).reduce((a, b) => a + b, zeroFor(items));
export const productOf = (items) => items.map(read).reduce((a, b) => a * b);
export const meanOf = (items) => Number(sumOf(items)) / items.length;
export const leastOf = (items) =>
  zeroFor(items) === 0n ? items.reduce((a, b) => (b < a ? b : a)) : Math.min(...items);
export const greatestOf = (items) =>
  zeroFor(items) === 0n ? items.reduce((a, b) => (b > a ? b : a)) : Math.max(...items);
