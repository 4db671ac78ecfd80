import { checkCount, checkWhole } from "../core/arguments/checks.js";
import { countPermutations } from "./countPermutations.js";

/**
 * Return the number of combinations of `n` items (the binomial coefficient), as an exact bigint.
 *
 * @example
 * ```ts
 * combinatorics.countCombinations(49, 6); // => 13983816n
 * combinatorics.countCombinations(2, 3); // => 0n
 * ```
 */
export function countCombinations(n: number, length: number): bigint {
  checkWhole("combinatorics.countCombinations", "n", n);
  checkCount("combinatorics.countCombinations", "length", length);
  if (length > n) return 0n;
  const fewer = Math.min(length, n - length);
  return countPermutations(n, fewer) / countPermutations(fewer);
}
