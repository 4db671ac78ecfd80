import { add, type Real } from "./numbers.js";
import { NumericFold } from "./numericFold.js";

/** A total that stays a plain number, which is quick, until an item is anything else. */
export class Sum {
  private plain = 0;
  private mixed: NumericFold | undefined = undefined;

  get value(): Real {
    return this.mixed?.value ?? this.plain;
  }

  push(item: unknown): void {
    if (typeof item === "number" && this.mixed === undefined) this.plain += item;
    else (this.mixed ??= new NumericFold(add, this.plain)).push(item);
  }
}
