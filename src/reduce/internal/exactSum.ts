/** Every number is a whole multiple of 2 to the power of minus this. */
const FRACTION_BITS = 1074;

/** Smaller items cannot make a part overflow, however many there are. */
const HUGE = 2 ** 960;

/** A sum without rounding, kept as a few numbers whose digits do not overlap (Shewchuk's method). */
export class ExactSum {
  private readonly parts: number[] = [];
  private partCount = 0;
  private hugeItems = 0n;
  /** The sum of the infinities and `NaN`s, or 0. */
  private endless = 0;

  get value(): number {
    const { parts, partCount, hugeItems, endless } = this;
    if (endless !== 0) return endless;
    if (partCount === 1 && hugeItems === 0n) return parts[0]!;
    return fromUnits(
      parts.slice(0, partCount).reduce((sum, part) => sum + toUnits(part), hugeItems),
    );
  }

  push(item: number): void {
    if (Math.abs(item) < HUGE) return this.addToParts(item);
    if (Number.isFinite(item)) this.hugeItems += toUnits(item);
    else this.endless += item;
    // The sum is -0 only if every item is.
    this.addToParts(0);
  }

  private addToParts(carry: number): void {
    const { parts, partCount } = this;
    let kept = 0;
    for (let index = 0; index < partCount; index++) {
      const part = parts[index]!;
      const sum = carry + part;
      const lost = Math.abs(carry) < Math.abs(part) ? carry - (sum - part) : part - (sum - carry);
      if (lost !== 0) parts[kept++] = lost;
      carry = sum;
    }
    parts[kept] = carry;
    this.partCount = kept + 1;
  }
}

function toUnits(number: number): bigint {
  let shift = FRACTION_BITS;
  for (; !Number.isInteger(number); shift--) number *= 2;
  return BigInt(number) << BigInt(shift);
}

function fromUnits(units: bigint): number {
  if (units < 0n) return -fromUnits(-units);
  const shift = Math.max(0, units.toString(2).length - 64);
  const top = units >> BigInt(shift);
  // The lowest bit stands for all that were cut off, so that they still break a tie.
  const isCut = top << BigInt(shift) !== units;
  return Number(isCut ? top | 1n : top) * 2 ** (shift - FRACTION_BITS);
}
