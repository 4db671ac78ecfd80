import { hideFields } from "../../host/hideFields.js";
import { END, type End } from "../markers.js";
import { toResult } from "../results.js";

/**
 * A generator that other cursors read through `pull()`, with no result objects in between.
 *
 * `pull()` throws without closing anything. Whoever reads the outermost cursor closes it, that closes
 * its inputs in turn, and a source that has ended or thrown knows to ignore it.
 */
export abstract class Cursor<T> {
  // No field is set here. A constructor that every kind of cursor runs would slow each of them down.
  protected abstract closed: boolean;
  /** A subclass names what it reads by one of these, and that is then closed with it. */
  protected readonly input?: Cursor<unknown>;
  protected readonly inputs?: readonly Cursor<unknown>[];

  /** The iterator that this cursor stands for: itself, unless it wraps a foreign iterator. */
  get origin(): unknown {
    return this;
  }

  /** The next item. Once it has returned `END`, or the cursor is closed, always `END`. */
  abstract pull(): T | End;

  close(): void {
    if (this.closed) return;
    this.closed = true;
    this.release();
  }

  /**
   * The cursors that are common in loops each have a copy of this method, as V8 cannot inline a call of
   * `pull()` that has seen every class. A shared helper, or `toResult` inside the `try`, halves their speed.
   */
  next(): IteratorResult<T, void> {
    let item;
    try {
      item = this.pull();
    } catch (error) {
      this.throw(error);
    }
    return toResult(item);
  }

  return(value: void): IteratorResult<T, void> {
    this.close();
    return { value, done: true };
  }

  throw(error: unknown): never {
    return closeAndThrow([this], error);
  }

  [Symbol.iterator](): this {
    return this;
  }

  /** Lets go of what the cursor holds. Runs at most once. */
  protected release(): void {
    this.input?.close();
    if (this.inputs) closeAll(this.inputs);
  }

  /** Ends the cursor while an input may still be open. */
  protected finish(): End {
    this.close();
    return END;
  }
}

/** Takes on whatever members the consumer's `lib` gives a generator. */
export interface Cursor<T> extends Generator<T, void> {
  /** All that is left, in a new array, if the cursor has a quicker way to that than `pull()`. */
  pullAll?(): T[] | undefined;
}

// Native helpers and disposal come from the prototype that all built-in iterators share.
const arrayIteratorPrototype = Object.getPrototypeOf([].values()) as object;
Object.setPrototypeOf(Cursor.prototype, Object.getPrototypeOf(arrayIteratorPrototype) as object);
hideFields(Cursor, "Object [Generator]");

/** Closes last to first, all of them whatever happens. The first error is the one thrown. */
export function closeAll(inputs: readonly Cursor<unknown>[]): void {
  for (let at = inputs.length - 1; at >= 0; at--) {
    try {
      inputs[at]?.close();
    } catch (error) {
      closeAndThrow(inputs.slice(0, at), error);
    }
  }
}

/** The original error wins over any from closing. */
export function closeAndThrow(inputs: readonly Cursor<unknown>[], error: unknown): never {
  for (const input of [...inputs].reverse()) {
    try {
      input.close();
    } catch {
      // The others are still to be closed.
    }
  }
  throw error;
}
