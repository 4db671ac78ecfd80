import { readNumber, type Arithmetic, type Real } from "./numbers.js";

/** Folds numbers with `operate`. Without a seed it starts from the first item. */
export class Calculation {
  constructor(
    private readonly operate: Arithmetic,
    public value?: Real,
  ) {}

  /** Takes `item` in, and returns the new value. */
  push(item: unknown): Real {
    const { value } = this;
    return (this.value = value === undefined ? readNumber(item) : this.operate(value, item));
  }
}
