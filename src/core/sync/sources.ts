import { invalid } from "../checks.js";
import type { InvalidArgumentError } from "../errors.js";
import { isThenable } from "../guards.js";
import { END, type End } from "../markers.js";
import { checkResult } from "../results.js";
import { Cursor } from "./cursor.js";

/** Reads by index, and like an array's own iterator sees items that are added on the way. */
export class ArrayCursor<T> extends Cursor<T> {
  private index = 0;

  constructor(private readonly items: readonly T[]) {
    super();
  }

  pull(): T | End {
    if (!this.closed && this.index < this.items.length) return this.items[this.index++] as T;
    this.closed = true;
    return END;
  }
}

/** Guards a foreign iterator: once that has ended or thrown, it is neither read nor closed. */
export class IteratorCursor<T> extends Cursor<T> {
  constructor(
    private readonly iterator: Iterator<T, unknown>,
    private readonly operation: string,
    private readonly name: string,
  ) {
    super();
  }

  pull(): T | End {
    if (this.closed) return END;
    try {
      const result = this.iterator.next();
      if (!result.done) {
        const { value } = result;
        if (value === undefined) this.checkEmptyResult(result);
        return value;
      }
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
  private checkEmptyResult(result: unknown): void {
    checkResult(result);
    if (isThenable(result)) throw needsTwin(this.operation, this.name, result);
  }
}

export function needsTwin(operation: string, name: string, value: unknown): InvalidArgumentError {
  const twin = operation.startsWith("Stream.") ? `Async${operation}` : `${operation}Async`;
  return invalid(operation, name, `synchronous (or use ${twin})`, value);
}
