import { invalid } from "../../core/arguments/checks.js";

/** A number past 2^53 may have been rounded already, and would start a search in the wrong place. */
export function checkRank(operation: string, rank: number | bigint): void {
  if (!(typeof rank === "bigint" || Number.isSafeInteger(rank)) || rank < 0) {
    throw invalid(operation, "rank", "a safe integer or a bigint of at least 0", rank);
  }
}

/** Writes `rank` with one digit below each of `sizes`, the last the lowest, if it fits. */
export function digitsOf(rank: number | bigint, sizes: readonly number[]): number[] | undefined {
  const digits = sizes.map(() => 0);
  let rest = BigInt(rank);
  for (let place = sizes.length - 1; place >= 0 && rest > 0n; place--) {
    const size = BigInt(sizes[place]!);
    digits[place] = Number(rest % size);
    rest /= size;
  }
  return rest > 0n ? undefined : digits;
}
