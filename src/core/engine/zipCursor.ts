import { AsyncCursor } from "./async/cursor.js";
import { isWait, type Outcome } from "./async/wait.js";
import { END, isEnd, type End } from "./markers.js";
import { toResult } from "./results.js";
import { Cursor } from "./sync/cursor.js";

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

  override next(): IteratorResult<T[], void> {
    let item;
    try {
      item = this.pull();
    } catch (error) {
      this.throw(error);
    }
    return toResult(item);
  }
}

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
