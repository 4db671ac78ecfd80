import { AsyncCursor } from "../../core/engine/async/cursor.js";
import { isWait, type Outcome } from "../../core/engine/async/wait.js";
import { END, isEnd, type End } from "../../core/engine/markers.js";
import { toResult } from "../../core/engine/results.js";
import { Cursor } from "../../core/engine/sync/cursor.js";

/** Once an input of a row has ended, this is called for it and for each one after it. */
export type RowCheck = (index: number, endedCount: number, hasEnded: boolean) => void;

/** Zips until all inputs have ended, with `filler` for those that already have. */
export class PaddedZipCursor extends Cursor<unknown[]> {
  protected closed = false;

  constructor(
    protected override readonly inputs: Cursor<unknown>[],
    private readonly filler: unknown,
    private readonly check?: RowCheck,
  ) {
    super();
  }

  pull(): unknown[] | End {
    const { inputs, filler, check } = this;
    const row = new Array<unknown>(inputs.length);
    let endedCount = 0;
    for (let index = 0; index < inputs.length; index++) {
      const item = inputs[index]!.pull();
      const hasEnded = isEnd(item);
      if (hasEnded) endedCount++;
      row[index] = hasEnded ? filler : item;
      if (endedCount > 0 && !this.closed) check?.(index, endedCount, hasEnded);
    }
    return endedCount === inputs.length || this.closed ? END : row;
  }

  override next(): IteratorResult<unknown[], void> {
    let item;
    try {
      item = this.pull();
    } catch (error) {
      this.throw(error);
    }
    return toResult(item);
  }
}

export class AsyncPaddedZipCursor extends AsyncCursor<unknown[]> {
  private row: unknown[] = [];
  private endedCount = 0;

  constructor(
    private readonly inputs: AsyncCursor<unknown>[],
    private readonly filler: unknown,
    private readonly check?: RowCheck,
  ) {
    super(inputs);
  }

  protected advance(): Outcome<unknown[]> {
    const { inputs, row, filler, check } = this;
    while (row.length < inputs.length) {
      const item = inputs[row.length]!.pull();
      if (isWait(item)) return item;
      if (this.closed) return END;
      const hasEnded = isEnd(item);
      if (hasEnded) this.endedCount++;
      if (this.endedCount > 0) check?.(row.length, this.endedCount, hasEnded);
      row.push(hasEnded ? filler : item);
    }
    if (this.endedCount === inputs.length) return END;
    this.row = [];
    this.endedCount = 0;
    return row;
  }
}
