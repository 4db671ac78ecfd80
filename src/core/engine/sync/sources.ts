import { needsAsync } from "../../arguments/asyncHint.js";
import { isThenable } from "../../guards.js";
import { END, type End } from "../markers.js";
import { checkResult } from "../results.js";
import { Cursor } from "./cursor.js";

export const NO_ITEMS: readonly never[] = [];

/** Reads by index, and like an array's own iterator sees items that are added on the way. */
export class ArrayCursor<T> extends Cursor<T> {
  private index = 0;

  constructor(private items: readonly T[]) {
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

  get unreadCount(): number {
    return Math.max(this.items.length - this.index, 0);
  }

  unread(): T[] {
    return this.items.slice(this.index);
  }

  /** `count` items at once, if that many are left and no getter changes their number. */
  pullExactly(count: number): T[] | undefined {
    const { items, index } = this;
    const { length } = items;
    if (index + count > length || (items.constructor as unknown) !== Array) return undefined;
    const part = items.slice(index, index + count);
    if (items.length !== length) return undefined;
    this.index = index + count;
    return withoutHoles(part);
  }

  /** The next item that is not in `known`. */
  pullUnknown(known: ReadonlySet<unknown>): T | End {
    const { items } = this;
    for (let index = this.index; index < items.length;) {
      const item = items[index++] as T;
      if (known.has(item)) continue;
      this.index = index;
      return item;
    }
    return this.finish();
  }

  /** Letting go of the array spares `pull()` a look at `closed`. */
  protected override release(): void {
    this.items = NO_ITEMS;
  }
}

/** Guards a foreign iterator: once that has ended or thrown, it is neither read nor closed. */
export class IteratorCursor<T> extends Cursor<T> {
  constructor(
    private readonly iterator: Iterator<T, unknown>,
    private readonly operation: string,
    private readonly name: string,
    private readonly isBare = false,
  ) {
    super();
  }

  override get origin(): unknown {
    return this.iterator;
  }

  pull(): T | End {
    if (this.closed) return END;
    try {
      const result = this.iterator.next();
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

/** `slice` and `concat` keep holes, where a loop meets `undefined`. */
export function withoutHoles<T>(items: T[]): T[] {
  return items.includes(undefined as T) ? [...items] : items;
}
