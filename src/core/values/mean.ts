import { add, type Real } from "./numbers.js";

export class Mean {
  count = 0;
  private total: Real = 0;

  get value(): number | undefined {
    return this.count > 0 ? Number(this.total) / this.count : undefined;
  }

  push(item: unknown): void {
    this.total = add(this.total, item);
    this.count++;
  }
}
