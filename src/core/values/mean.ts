import { Sum } from "./sum.js";

/** Small enough that no sum of scaled numbers overflows, and exact to multiply by. */
const SCALE = 2 ** -64;

/** A mean that lies between the least and the greatest item, whatever their sum rounds to. */
export class Mean {
  count = 0;
  private readonly total = new Sum();
  private scaledTotal = 0;
  private least = Infinity;
  private greatest = -Infinity;

  get value(): number | undefined {
    const { count, least, greatest } = this;
    if (count === 0) return undefined;
    const total = Number(this.total.value);
    const mean = Number.isFinite(total) ? total / count : this.scaledTotal / count / SCALE;
    return mean < least ? least : mean > greatest ? greatest : mean;
  }

  push(item: unknown): void {
    const number = Number(item);
    this.total.push(item);
    this.scaledTotal += number * SCALE;
    if (number < this.least) this.least = number;
    if (number > this.greatest) this.greatest = number;
    this.count++;
  }
}
