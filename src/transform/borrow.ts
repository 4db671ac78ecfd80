import { AsyncCursor } from "../core/engine/async/cursor.js";
import { isWait, type Outcome } from "../core/engine/async/wait.js";
import { END, SKIP, type End } from "../core/engine/markers.js";
import { open, openAsync } from "../core/engine/open.js";
import { ReentrancyGuard } from "../core/engine/reentrancyGuard.js";
import { Cursor } from "../core/engine/sync/cursor.js";
import { bindContext } from "../core/host/builtIns.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

/**
 * Wrap an iterator so that loops and operations cannot close it. Use it to read some items now and
 * the rest later.
 *
 * @example
 * ```ts
 * const rest = transform.borrow(infinite.count());
 * [...single.limit(rest, 2)]; // => [1, 2]
 * [...single.limit(rest, 2)]; // => [3, 4]
 * ```
 *
 * You can pass the wrapper to any number of loops and operations. If you do not read to the end,
 * close the original iterator yourself.
 */
export function borrow<S extends Source>(data: S): Generator<ItemOf<S>, void> {
  return new View(open("transform.borrow", data));
}

/**
 * Like {@link borrow}, for async sources. If an operation stops in the middle of a read, as
 * `flow.timeout` can, that item is kept for the next reader.
 *
 * @example
 * ```ts
 * const rest = transform.borrowAsync(Promise.resolve([1, 2, 3]));
 * await reduce.toFirstAsync(rest); // => 1
 * await transform.toArrayAsync(rest); // => [2, 3]
 * ```
 */
export function borrowAsync<S extends AsyncSource>(data: S): AsyncGenerator<AsyncItemOf<S>, void> {
  return new AsyncView(openAsync("transform.borrowAsync", data));
}

/** Reads an input that it does not own, and so leaves open, unless that fails. */
class BorrowedCursor<T> extends Cursor<T> {
  protected closed = false;

  constructor(
    protected readonly source: Cursor<T>,
    protected readonly guard = new ReentrancyGuard(source),
  ) {
    super();
  }

  /** All cursors of one `borrow` stand for one iterator. */
  override get origin(): unknown {
    return this.guard;
  }

  pull(): T | End {
    if (this.closed) return END;
    this.guard.check();
    try {
      return this.guard.pull();
    } catch (error) {
      return this.source.throw(error);
    }
  }
}

/** If it is closed during a read, the item stays with the input for its next reader. */
class AsyncBorrowedCursor<T> extends AsyncCursor<T> {
  private stopListening: (() => void) | undefined = undefined;

  constructor(
    protected readonly input: AsyncCursor<T>,
    protected readonly guard = new ReentrancyGuard(input),
  ) {
    super();
  }

  /** All cursors of one `borrow` stand for one iterator. */
  override get origin(): unknown {
    return this.guard;
  }

  protected advance(): Outcome<T> {
    this.guard.check();
    try {
      const item = this.guard.pull();
      if (!isWait(item)) return item;
      // Closing has to end the wait, and leaves that of the input running.
      const onWake = bindContext(() => this.suspension.deliver(SKIP));
      item.onWake(onWake);
      this.stopListening = () => item.forget(onWake);
      return this.suspension.begin();
    } catch (error) {
      return this.settle(this.input.throw(error));
    }
  }

  protected override release(): Promise<void> {
    this.stopListening?.();
    return super.release();
  }
}

// An operation counts on an input that it has closed to be at its end, so each gets a cursor of its own.

class View<T> extends BorrowedCursor<T> {
  override close(): void {}

  override [Symbol.iterator](): this {
    return new BorrowedCursor(this.source, this.guard) as this;
  }
}

class AsyncView<T> extends AsyncBorrowedCursor<T> {
  override async close(): Promise<void> {}

  override [Symbol.asyncIterator](): this {
    return new AsyncBorrowedCursor(this.input, this.guard) as this;
  }
}
