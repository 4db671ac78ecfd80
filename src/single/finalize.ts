import { checkAmount, checkFunction, checkObject } from "../core/arguments/checks.js";
import { isEnd, type End } from "../core/engine/markers.js";
import { open, openAsync } from "../core/engine/open.js";
import { Cursor } from "../core/engine/sync/cursor.js";
import type {
  AnyValue,
  AsyncItemOf,
  AsyncSource,
  Callback,
  ItemOf,
  Source,
} from "../core/types.js";
import { AsyncFinalizeCursor } from "./internal/asyncFinalizeCursor.js";
import type { Ending } from "./internal/ending.js";

export interface FinalizeOptions {
  /**
   * How long to wait, in milliseconds, for running callbacks of earlier steps. May be `Infinity`.
   */
  readonly graceMs?: number | undefined;
}

/**
 * Run clean-up code when the iteration stops, like a `finally` block. `callback` is called exactly
 * once, after the input is closed, and gets an {@link Ending} that says why it stopped.
 *
 * @example
 * ```ts
 * const outcomes: string[] = [];
 * const watched = () => single.finalize([1, 2], ({ outcome }) => outcomes.push(outcome));
 * reduce.toSum(watched()); // => 3
 * reduce.toFirst(watched()); // => 1
 * outcomes; // => ["end", "exit"]
 * ```
 *
 * It is called even if the generator is closed before its first read. If `callback` throws, you get
 * its error, unless the run has already failed with another one.
 *
 * The outcome says only how reading stopped at `finalize`. It does not say whether later steps
 * succeeded. A later step that holds items, such as
 * `sort` or `chunkwise`, can still fail after the outcome was `"end"`. So if `callback` commits
 * some work, put `finalize` after that work.
 */
export function finalize<S extends Source>(
  data: S,
  callback: (ending: Ending) => unknown,
): Generator<ItemOf<S>, void> {
  checkFunction("single.finalize", "callback", callback);
  return new FinalizeCursor(open("single.finalize", data), callback);
}

/**
 * Like {@link finalize}, but waits for the input to close, and then awaits the callback.
 *
 * @example
 * ```ts
 * let outcome = "";
 * await reduce.toSumAsync(single.finalizeAsync([1], async (ending) => (outcome = ending.outcome)));
 * outcome; // => "end"
 * ```
 *
 * Some sources, such as async generators, cannot close while they are stuck in a read. That delays
 * the callback.
 *
 * By default it does not wait for callbacks of earlier steps that are still running, because your
 * clean-up may be what stops them. Pass `graceMs` to wait for them up to that long.
 *
 * After a time-out or an abort, the run waits only about 20 ms for `callback`. If a stuck source or
 * `graceMs` delays it for longer, the run rejects first, and `callback` is called later.
 */
export function finalizeAsync<S extends AsyncSource>(
  data: S,
  callback: (ending: Ending) => unknown,
  options?: FinalizeOptions & AnyValue,
): AsyncGenerator<AsyncItemOf<S>, void> {
  const operation = "single.finalizeAsync";
  checkFunction(operation, "callback", callback);
  // As the callback of an array's `reduce`, this gets an index and the array. `AnyValue` lets that compile.
  if (arguments.length > 3) options = undefined;
  if (options !== undefined) checkObject(operation, "options", options);
  const graceMs = options?.graceMs;
  if (graceMs !== undefined) checkAmount(operation, "graceMs", graceMs);
  return new AsyncFinalizeCursor(openAsync(operation, data), callback, graceMs);
}

class FinalizeCursor<T> extends Cursor<T> {
  protected closed = false;
  private ending: Ending = { outcome: "exit" };

  constructor(
    protected override readonly input: Cursor<T>,
    private readonly callback: Callback<Ending>,
  ) {
    super();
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
