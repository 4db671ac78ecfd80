import { AsyncCursor, type Outcome } from "../core/engine/async/cursor.js";
import { openAsync } from "../core/engine/async/open.js";
import { Reader } from "../core/engine/async/reader.js";
import { isWait } from "../core/engine/async/wait.js";
import { isEnd, isSkip, SKIP, type End, type Skip } from "../core/engine/markers.js";
import { Queue } from "../core/containers/queue.js";
import { Cursor } from "../core/engine/sync/cursor.js";
import { open } from "../core/engine/sync/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

/**
 * A generator that can show its next item without giving it out.
 *
 * @example
 * ```ts
 * const letters: Peekable<string> = transform.peekable("ab");
 * letters.current(); // => "a"
 * ```
 */
export interface Peekable<T> extends Generator<T, void> {
  /** Whether an item is left. */
  valid(): boolean;
  /** The item that `next()` will give, or `undefined` if none is left. */
  current(): T | undefined;
}

/**
 * An async generator that can show its next item without giving it out.
 *
 * @example
 * ```ts
 * const letters: AsyncPeekable<string> = transform.peekableAsync("ab");
 * await letters.current(); // => "a"
 * ```
 */
export interface AsyncPeekable<T> extends AsyncGenerator<T, void> {
  /** Whether an item is left. */
  valid(): Promise<boolean>;
  /** The item that `next()` will give, or `undefined` if none is left. */
  current(): Promise<T | undefined>;
}

/**
 * Add look-ahead to a source. `valid()` and `current()` read one item ahead and hold it; if that
 * read fails they throw, and the generator is finished.
 *
 * @example
 * ```ts
 * const numbers = transform.peekable([1, 2]);
 * numbers.current(); // => 1
 * [...numbers]; // => [1, 2]
 * numbers.valid(); // => false
 * ```
 */
export function peekable<S extends Source>(data: S): Peekable<ItemOf<S>> {
  return new PeekableCursor(open("transform.peekable", data));
}

/**
 * Like {@link peekable}, for async sources. Overlapping calls of `valid()`, `current()` and `next()`
 * are answered in order.
 *
 * @example
 * ```ts
 * const numbers = transform.peekableAsync(Promise.resolve([1, 2]));
 * await numbers.current(); // => 1
 * await transform.toArrayAsync(numbers); // => [1, 2]
 * ```
 */
export function peekableAsync<S extends AsyncSource>(data: S): AsyncPeekable<AsyncItemOf<S>> {
  return new AsyncPeekableCursor(openAsync("transform.peekableAsync", data));
}

export class PeekableCursor<T> extends Cursor<T> implements Peekable<T> {
  private ahead: T | End | Skip = SKIP;

  constructor(private readonly input: Cursor<T>) {
    super(input);
  }

  pull(): T | End {
    const { ahead } = this;
    this.ahead = SKIP;
    return isSkip(ahead) ? this.input.pull() : ahead;
  }

  valid(): boolean {
    return !isEnd(this.look());
  }

  current(): T | undefined {
    const item = this.look();
    return isEnd(item) ? undefined : item;
  }

  protected override release(): void {
    this.ahead = SKIP;
    super.release();
  }

  private look(): T | End {
    try {
      return (this.ahead = this.pull());
    } catch (error) {
      return this.throw(error);
    }
  }
}

export class AsyncPeekableCursor<T> extends AsyncCursor<T> implements AsyncPeekable<T> {
  private ahead: T | End | Skip = SKIP;
  /** For each call that `calls` has yet to answer, whether it leaves the item in place. */
  private readonly onlyLooks = new Queue<boolean>();
  private readonly calls = new Reader<T>({
    pull: () => {
      const item = this.pull();
      if (!isWait(item) && this.onlyLooks.take()) this.ahead = item;
      return item;
    },
    throw: (error) => {
      this.onlyLooks.take();
      return this.throw(error);
    },
  });

  constructor(private readonly input: AsyncCursor<T>) {
    super([input]);
  }

  override next(): Promise<IteratorResult<T, void>> {
    return this.request(false);
  }

  async valid(): Promise<boolean> {
    return !(await this.request(true)).done;
  }

  async current(): Promise<T | undefined> {
    return (await this.request(true)).value as T | undefined;
  }

  protected advance(): Outcome<T> {
    const { ahead } = this;
    this.ahead = SKIP;
    return isSkip(ahead) ? this.input.pull() : ahead;
  }

  protected override release(): Promise<void> {
    this.ahead = SKIP;
    return super.release();
  }

  private request(onlyLooks: boolean): Promise<IteratorResult<T, void>> {
    this.onlyLooks.push(onlyLooks);
    return this.calls.next();
  }
}
