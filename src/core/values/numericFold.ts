import { readExactly, readNumber, type Arithmetic, type Real } from "./numbers.js";

/** Folds numbers with `operate`. Without a seed it starts from the first item. */
export class NumericFold {
  /** What `value` would be if no text had been rounded, for a bigint that may yet come. */
  exact: bigint | undefined = undefined;

  constructor(
    private readonly operate: Arithmetic,
    public value?: Real,
  ) {}

  /** Takes `item` in, and returns the new value. */
  push(item: unknown): Real {
    const { value, exact } = this;
    const rounded = value === undefined ? readNumber(item) : this.operate(value, item);
    if (exact === undefined && typeof item !== "string") return (this.value = rounded);

    const next = readExactly(item);
    const precise = value === undefined ? next : this.operate(exact ?? value, next);
    const hasBigint = typeof value === "bigint" || typeof item === "bigint";
    this.exact = !hasBigint && typeof precise === "bigint" ? precise : undefined;
    return (this.value = hasBigint ? precise : rounded);
  }
}
