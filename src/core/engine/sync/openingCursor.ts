import { Cursor } from "./cursor.js";

/** A cursor that opens further sources on the way. */
export abstract class OpeningCursor<T> extends Cursor<T> {
  /** @param opened The sources that it owns at the moment, the innermost last. */
  constructor(protected readonly opened: Cursor<unknown>[]) {
    super(opened);
  }

  /** Takes `source` on. The callback that made it may have closed this cursor, so it does too. */
  protected own<Item>(source: Cursor<Item>): Cursor<Item> {
    this.opened.push(source);
    if (this.closed) source.close();
    return source;
  }
}
