import { Cursor } from "./cursor.js";

/** A cursor that opens further sources on the way. */
export abstract class OpeningCursor<T> extends Cursor<T> {
  /** The sources that it owns at the moment, the innermost last. */
  protected abstract override readonly inputs: Cursor<unknown>[];

  /** Takes `source` on. The callback that made it may have closed this cursor, so it does too. */
  protected own<Item>(source: Cursor<Item>): Cursor<Item> {
    this.inputs.push(source);
    if (this.closed) source.close();
    return source;
  }
}
