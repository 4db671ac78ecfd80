import { END, isEnd, type End } from "../markers.js";
import { Cursor } from "./cursor.js";

export class ZipCursor<T> extends Cursor<T[]> {
  protected closed = false;

  constructor(protected override readonly inputs: Cursor<T>[]) {
    super();
  }

  pull(): T[] | End {
    const { inputs } = this;
    const width = inputs.length;
    // Literals make the commonest rows several times as fast as an array of unknown length.
    const first = width > 0 ? inputs[0]!.pull() : END;
    if (isEnd(first)) return this.finish();
    if (width === 1) return [first];
    const second = inputs[1]!.pull();
    if (isEnd(second)) return this.finish();
    if (width === 2) return [first, second];
    const third = inputs[2]!.pull();
    if (isEnd(third)) return this.finish();
    const row = [first, second, third];
    while (row.length < width) {
      const item = inputs[row.length]!.pull();
      if (isEnd(item)) return this.finish();
      row.push(item);
    }
    return row;
  }
}
