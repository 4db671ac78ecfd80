import { checkFunction } from "../core/arguments/checks.js";
import { AsyncCursor } from "../core/engine/async/cursor.js";
import { openAsync } from "../core/engine/async/open.js";
import type { Outcome } from "../core/engine/async/suspension.js";
import { isEnd, type End } from "../core/engine/markers.js";
import { Cursor } from "../core/engine/sync/cursor.js";
import { open } from "../core/engine/sync/open.js";
import type { AsyncItemOf, AsyncSource, Callback, ItemOf, Source } from "../core/types.js";

/**
 * How a run ended, as `finalize` sees it. `"end"`: the input had no more items. `"error"`: reading
 * it failed, or an error was thrown into the generator. `"exit"`: the reader left early. A reader
 * that fails is one that leaves, so its error shows as `"exit"` unless it passes it to `throw()`.
 *
 * @example
 * ```ts
 * const endings: Ending[] = [];
 * single.finalize([1], (ending) => endings.push(ending)).return();
 * endings; // => [{ outcome: "exit" }]
 * ```
 */
export type Ending =
  { outcome: "end" | "exit"; error?: undefined } | { outcome: "error"; error: unknown };

/**
 * Call `callback` exactly once, after the input is closed, with the {@link Ending} of the run, even
 * one that is left before its first read. The callback's error is thrown unless the run has already
 * failed.
 *
 * The outcome is about the reading of this step. A later step that holds items, such as `sort` or
 * `chunkwise`, can still fail after `"end"`, so put `finalize` after the work that it is to commit.
 *
 * @example
 * ```ts
 * const outcomes: string[] = [];
 * const watched = () => single.finalize([1, 2], ({ outcome }) => outcomes.push(outcome));
 * reduce.toSum(watched()); // => 3
 * reduce.toFirst(watched()); // => 1
 * outcomes; // => ["end", "exit"]
 * ```
 */
export function finalize<S extends Source>(
  data: S,
  callback: (ending: Ending) => unknown,
): Generator<ItemOf<S>, void> {
  checkFunction("single.finalize", "callback", callback);
  return new FinalizeCursor(open("single.finalize", data), callback);
}

/**
 * Like {@link finalize}, awaiting the closing of the input and then the callback. A source that
 * cannot close while it is stuck in a read, such as an async generator, delays the callback.
 *
 * @example
 * ```ts
 * let outcome = "";
 * await reduce.toSumAsync(single.finalizeAsync([1], async (ending) => (outcome = ending.outcome)));
 * outcome; // => "end"
 * ```
 */
export function finalizeAsync<S extends AsyncSource>(
  data: S,
  callback: (ending: Ending) => unknown,
): AsyncGenerator<AsyncItemOf<S>, void> {
  checkFunction("single.finalizeAsync", "callback", callback);
  return new AsyncFinalizeCursor(openAsync("single.finalizeAsync", data), callback);
}

class FinalizeCursor<T> extends Cursor<T> {
  private ending: Ending = { outcome: "exit" };

  constructor(
    private readonly input: Cursor<T>,
    private readonly callback: Callback<Ending>,
  ) {
    super(input);
  }

  pull(): T | End {
    try {
      const item = this.input.pull();
      if (!isEnd(item)) return item;
    } catch (error) {
      return this.throw(error);
    }
    this.ending = { outcome: "end" };
    return this.finish();
  }

  override throw(error: unknown): never {
    this.ending = { outcome: "error", error };
    return super.throw(error);
  }

  protected override release(): void {
    const { callback, ending } = this;
    try {
      super.release();
    } finally {
      callback(ending);
    }
  }
}

class AsyncFinalizeCursor<T> extends AsyncCursor<T> {
  private ending: Ending = { outcome: "exit" };

  constructor(
    private readonly input: AsyncCursor<T>,
    private readonly callback: Callback<Ending>,
  ) {
    super([input]);
  }

  override throw(error: unknown): Promise<never> {
    this.ending = { outcome: "error", error };
    return super.throw(error);
  }

  protected advance(): Outcome<T> {
    try {
      const item = this.input.pull();
      if (!isEnd(item)) return item;
    } catch (error) {
      return this.settle(this.throw(error));
    }
    this.ending = { outcome: "end" };
    return this.finish();
  }

  protected override release(): Promise<void> {
    const { callback, ending } = this;
    return super.release().finally(() => callback(ending));
  }
}
