import { checkArray, invalid } from "../arguments/checks.js";

/** The empty tuple makes the compiler read an array literal as a tuple. */
export type Fractions = readonly number[] | readonly [];

/** A quantile for each fraction: `undefined` if there are no items. */
export type Quantiles<F> = { -readonly [K in keyof F]: number | undefined };

/** Beyond this many fractions, it sorts once rather than select for each. */
const MOST_SELECTIONS = 12;

/** Checks `fractions`, and copies them so that a later change cannot get past the check. */
export function checkedFractions<F extends Fractions>(operation: string, fractions: F): F {
  checkArray(operation, "fractions", fractions);
  return Array.from(fractions, (fraction, index) => {
    if (typeof fraction === "number" && fraction >= 0 && fraction <= 1) return fraction;
    throw invalid(operation, `fractions[${index}]`, "a number from 0 to 1", fraction);
  }) as unknown as F;
}

/** Holds numbers in no particular order, and finds their quantiles. */
export class Distribution {
  private numbers = new Float64Array(4);
  private count = 0;
  private hasNaN = false;

  push(number: number): void {
    if (Number.isNaN(number)) this.hasNaN = true;
    if (this.count === this.numbers.length) {
      const larger = new Float64Array(2 * this.count);
      larger.set(this.numbers);
      this.numbers = larger;
    }
    this.numbers[this.count++] = number;
  }

  quantile(fraction: number): number | undefined {
    return this.quantiles([fraction])[0];
  }

  quantiles<F extends Fractions>(fractions: F): Quantiles<F> {
    const numbers = this.numbers.subarray(0, this.count);
    const isSorted = fractions.length > MOST_SELECTIONS;
    if (isSorted) numbers.sort();
    const atRank = (rank: number) => (isSorted ? numbers[rank]! : select(numbers, rank));
    return fractions.map((fraction) => {
      if (this.hasNaN) return NaN;
      if (numbers.length === 0) return undefined;
      const position = fraction * (numbers.length - 1);
      // 0.28 * 25 is a hair past 7, which would bring in the next item, and that may be infinite.
      const nearest = Math.round(position);
      if (Math.abs(position - nearest) <= 2 * Number.EPSILON * nearest) return atRank(nearest);
      const rank = Math.floor(position);
      return interpolate(atRank(rank), atRank(rank + 1), position - rank);
    }) as Quantiles<F>;
  }
}

/** The number that a sort would put at `rank`. Hoare's selection, which splits equal items evenly. */
function select(numbers: Float64Array, rank: number): number {
  let low = 0;
  let high = numbers.length - 1;
  // Pivots at steps of the golden ratio follow no usual pattern. If they keep missing, it sorts.
  for (let round = 1; low < high; round++) {
    if (round > 64) return numbers.subarray(low, high + 1).sort()[rank - low]!;
    const pivot = numbers[low + Math.floor(((round * 0.618034) % 1) * (high - low))]!;
    let left = low;
    let right = high;
    while (left <= right) {
      while (numbers[left]! < pivot) left++;
      while (numbers[right]! > pivot) right--;
      if (left > right) break;
      const number = numbers[left]!;
      numbers[left++] = numbers[right]!;
      numbers[right--] = number;
    }
    if (right < rank) low = left;
    if (left > rank) high = right;
  }
  return numbers[rank]!;
}

function interpolate(low: number, high: number, share: number): number {
  if (low === high) return low;
  if (share === 0.5 && Number.isFinite(low + high)) return (low + high) / 2;
  const span = high - low;
  if (!Number.isFinite(span)) return low * (1 - share) + high * share;
  return share < 0.5 ? low + span * share : high - span * (1 - share);
}
