import { END, isEnd, type End } from "../markers.js";
import { Cursor } from "./cursor.js";

export class ZipCursor<T> extends Cursor<T[]> {
  constructor(private readonly inputs: Cursor<T>[]) {
    super(inputs);
  }

  pull(): T[] | End {
    const { inputs } = this;
    if (inputs.length === 0) return END;
    const row = new Array<T>(inputs.length);
    for (let index = 0; index < inputs.length; index++) {
      const item = inputs[index]!.pull();
      if (isEnd(item)) return this.finish();
      row[index] = item;
    }
    return row;
  }
}
