import { isMissing } from "../../core/guards.js";
import { coerceNumericString, compareKeys, isNumberKey, toKey } from "../../core/values/order.js";

/**
 * Checks values one by one for being in order. Whether "10" is a number or text shows only once a
 * real number has come, so until then it checks both ways.
 */
export class OrderCheck {
  private previous: unknown = undefined;
  private hasNumber = false;
  private holdsAsText = true;
  private holdsAsNumbers = true;

  /** @param sign 1 for rising, -1 for falling. */
  constructor(private readonly sign: 1 | -1) {}

  get isInOrder(): boolean {
    return this.hasNumber ? this.holdsAsNumbers : this.holdsAsText;
  }

  /** Says whether the values are now out of order, whatever follows. */
  failsAt(value: unknown): boolean {
    const { previous } = this;
    // Numbers in order need none of the general rule.
    if (
      typeof value === "number" &&
      typeof previous === "number" &&
      (this.sign > 0 ? previous <= value : previous >= value)
    ) {
      this.previous = value;
      return false;
    }
    return !isMissing(value) && this.failsAtKey(toKey(value));
  }

  private failsAtKey(key: unknown): boolean {
    const { previous } = this;
    this.previous = key;
    this.hasNumber ||= isNumberKey(key);
    if (previous === undefined) return false;
    this.holdsAsText &&= !this.hasNumber && this.mayFollow(previous, key);
    this.holdsAsNumbers &&= this.mayFollow(coerceNumericString(previous), coerceNumericString(key));
    return !this.holdsAsText && !this.holdsAsNumbers;
  }

  /** Nothing may stand beside `NaN`. */
  private mayFollow(previous: unknown, key: unknown): boolean {
    return (
      !Number.isNaN(previous) && !Number.isNaN(key) && this.sign * compareKeys(previous, key) <= 0
    );
  }
}
