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

// eslint-disable-next-line @typescript-eslint/unbound-method -- They are only compared.
const BUILT_IN_NEXTS: unknown[] = [new Set(), new Map(), []].map((items) => items.values().next);

/** Guards a foreign iterator: once that has ended or thrown, it is neither read nor closed. */
export class IteratorCursor<T> extends Cursor<T> {
  protected closed = false;
  /**
   * Looked up once, as `for…of` does. Not for a bare iterator, which may replace its `next`, nor for
   * a built-in collection, whose `next` V8 inlines only when it is called as a method.
   */
  private readonly nextMethod: Iterator<T, unknown>["next"] | false;

  constructor(
    private readonly iterator: Iterator<T, unknown>,
    private readonly operation: string,
    private readonly name: string,
    private readonly isBare = false,
  ) {
    super();
    // eslint-disable-next-line @typescript-eslint/unbound-method -- It is called on the iterator.
    const next = !isBare && iterator.next;
    this.nextMethod = !BUILT_IN_NEXTS.includes(next) && next;
  }

  override get origin(): unknown {
    return this.iterator;
  }

  pull(): T | End {
    if (this.closed) return END;
    try {
      const { iterator, nextMethod } = this;
      const result = nextMethod ? nextMethod.call(iterator) : iterator.next();
      const done = result?.done;
      if (done === undefined) {
        // A bare async iterator gives itself away only here, by returning a promise.
        if (isThenable(result)) throw needsAsync(this.operation, this.name, result);
        checkResult(this.operation, result, this.isBare);
      }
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
}
