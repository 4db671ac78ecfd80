import { Calculation } from "./calculation.js";
import { add, type Real } from "./numbers.js";

/** A total that stays a plain number, which is quick, until an item is anything else. */
export class Sum {
  private plain = 0;
  private mixed: Calculation | undefined = undefined;

  get value(): Real {
    return this.mixed?.value ?? this.plain;
  }

  push(item: unknown): void {
    if (typeof item === "number" && this.mixed === undefined) this.plain += item;
    else (this.mixed ??= new Calculation(add, this.plain)).push(item);
  }
}
