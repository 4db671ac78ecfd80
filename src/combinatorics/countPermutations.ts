import { checkCount, checkWhole } from "../core/arguments/checks.js";

/**
 * Return the number of permutations of `n` items, as an exact bigint. Without a length, that is
 * `n!`.
 *
 * @example
 * ```ts
 * combinatorics.countPermutations(5, 2); // => 20n
 * combinatorics.countPermutations(21); // => 51090942171709440000n
 * ```
 */
export function countPermutations(n: number, length: number = n): bigint {
  checkWhole("combinatorics.countPermutations", "n", n);
  checkCount("combinatorics.countPermutations", "length", length);
  return length > n ? 0n : productDownFrom(BigInt(n), length);
}

/** Multiplies by halves: with many factors that is far faster than one factor at a time. */
function productDownFrom(top: bigint, factors: number): bigint {
  if (factors < 2) return factors === 0 ? 1n : top;
  const half = Math.floor(factors / 2);
  return productDownFrom(top, half) * productDownFrom(top - BigInt(half), factors - half);
}
