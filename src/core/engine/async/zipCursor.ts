import { END, isEnd } from "../markers.js";
import { AsyncCursor } from "./cursor.js";
import type { Outcome } from "./suspension.js";
import { isWait } from "./wait.js";

export class AsyncZipCursor<T> extends AsyncCursor<T[]> {
  private row: T[] = [];

  constructor(private readonly inputs: AsyncCursor<T>[]) {
    super(inputs);
  }

  protected advance(): Outcome<T[]> {
    const { inputs, row } = this;
    if (inputs.length === 0) return END;
    while (row.length < inputs.length) {
      const item = inputs[row.length]!.pull();
      if (isWait(item)) return item;
      if (isEnd(item)) return this.finish();
      row.push(item);
    }
    this.row = [];
    return row;
  }
}
