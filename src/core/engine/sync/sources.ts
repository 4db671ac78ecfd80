import { needsAsync } from "../../arguments/checks.js";
import { isThenable } from "../../guards.js";
import { END, type End } from "../markers.js";
import { checkResult } from "../results.js";
import { Cursor } from "./cursor.js";

export const NO_ITEMS: readonly never[] = [];

/** Reads by index, and like an array's own iterator sees items that are added on the way. */
export class ArrayCursor<T> extends Cursor<T> {
  protected closed = false;
  index = 0;

  constructor(public items: readonly T[]) {
    super();
  }

  pull(): T | End {
    const { items, index } = this;
    if (index < items.length) {
      this.index = index + 1;
      return items[index] as T;
    }
    this.items = NO_ITEMS;
    return END;
  }

  /** Letting go of the array spares `pull()` a look at `closed`. */
  override close(): void {
    this.items = NO_ITEMS;
  }
}

/** Guards a foreign iterator: once that has ended or thrown, it is neither read nor closed. */
export class IteratorCursor<T> extends Cursor<T> {
  protected closed = false;
  /** Looked up once, as `for…of` does. That cannot read a bare iterator, which may replace its `next`. */
  private readonly nextMethod: Iterator<T, unknown>["next"];

  constructor(
    private readonly iterator: Iterator<T, unknown>,
    private readonly operation: string,
    private readonly name: string,
    private readonly isBare = false,
  ) {
    super();
    // eslint-disable-next-line @typescript-eslint/unbound-method -- It is called on the iterator.
    this.nextMethod = isBare ? () => iterator.next() : iterator.next;
  }

  override get origin(): unknown {
    return this.iterator;
  }

  pull(): T | End {
    if (this.closed) return END;
    try {
      const result = this.nextMethod.call(this.iterator);
      const done = result?.done;
      if (done === undefined) this.checkLooseResult(result);
      if (!done) return result.value;
    } catch (error) {
      this.closed = true;
      throw error;
    }
    this.closed = true;
    return END;
  }

  protected override release(): void {
    this.iterator.return?.();
  }

  /** A bare async iterator gives itself away only here, by returning a promise. */
  private checkLooseResult(result: unknown): void {
    if (isThenable(result)) throw needsAsync(this.operation, this.name, result);
    checkResult(this.operation, result, this.isBare);
  }
}
