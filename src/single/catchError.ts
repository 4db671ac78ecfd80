import { checkFunction } from "../core/arguments/checks.js";
import { ignoreError } from "../core/arguments/errors.js";
import type { AsyncCursor } from "../core/engine/async/cursor.js";
import { skipToDelegate } from "../core/engine/async/leftOver.js";
import type { Outcome } from "../core/engine/async/wait.js";
import { isSkip, SKIP } from "../core/engine/markers.js";
import { open, openAsync } from "../core/engine/open.js";
import { AsyncNestedSourceCursor, NestedSourceCursor } from "../core/engine/nestedSourceCursor.js";
import type { Cursor } from "../core/engine/sync/cursor.js";
import type {
  AsyncItemOf,
  AsyncSource,
  Callback,
  ItemOf,
  MaybePromise,
  Source,
} from "../core/types.js";

/** The type of the items in the source that `recover` returns. */
export type Recovered<Fallback> = Fallback extends Source ? ItemOf<Fallback> : never;

export type AsyncRecovered<Fallback> =
  Fallback extends PromiseLike<infer Settled>
    ? AsyncRecovered<Settled>
    : Fallback extends AsyncSource
      ? AsyncItemOf<Fallback>
      : never;

/**
 * Yield the items, and switch to a fallback source if reading them throws. `recover` gets the error
 * and returns the fallback, or returns nothing to end without an error.
 *
 * @example
 * ```ts
 * const parsed = single.map(["1", "x", "3"], (text) => BigInt(text));
 * [...single.catchError(parsed, () => [0n])]; // => [1n, 0n]
 * ```
 *
 * All earlier steps are closed before `recover` is called, and it is called at most once. Errors
 * from `recover` itself, from the fallback and from later steps are not caught. To catch a mapper's
 * errors item by item and keep going, use `tryMap`.
 */
export function catchError<S extends Source, Fallback extends Source | null | void>(
  data: S,
  recover: (error: unknown) => Fallback,
): Generator<ItemOf<S> | Recovered<Fallback>, void>;
export function catchError(data: Source, recover: Callback<unknown>): Generator<unknown, void> {
  checkFunction("single.catchError", "recover", recover);
  return new CatchCursor(open("single.catchError", data), recover);
}

/**
 * Like {@link catchError}, but awaits the closing of earlier steps, and `recover`. If you call
 * `return()` while `recover` is running, the source that it returns is closed when it arrives.
 *
 * @example
 * ```ts
 * const items = single.mapAsync([1, 2], async (n) => (n < 2 ? n : Promise.reject("down")));
 * await transform.toArrayAsync(single.catchErrorAsync(items, async () => [0])); // => [1, 0]
 * ```
 */
export function catchErrorAsync<
  S extends AsyncSource,
  Fallback extends MaybePromise<AsyncSource | null | void>,
>(
  data: S,
  recover: (error: unknown) => Fallback,
): AsyncGenerator<AsyncItemOf<S> | AsyncRecovered<Fallback>, void>;
export function catchErrorAsync(
  data: AsyncSource,
  recover: Callback<unknown>,
): AsyncGenerator<unknown, void> {
  checkFunction("single.catchErrorAsync", "recover", recover);
  return new AsyncCatchCursor(openAsync("single.catchErrorAsync", data), recover);
}

class CatchCursor extends NestedSourceCursor<unknown> {
  constructor(
    private readonly source: Cursor<unknown>,
    private readonly recover: Callback<unknown>,
  ) {
    super([source]);
  }

  override get delegate(): Cursor<unknown> | undefined {
    return this.inputs[1];
  }

  pull(): unknown {
    for (;;) {
      const item = this.inputs.length === 1 ? this.pullSource() : this.pullFallback();
      if (!isSkip(item)) return item;
    }
  }

  /** Gives `SKIP` once it has recovered from an error. */
  private pullSource(): unknown {
    const { source, recover } = this;
    try {
      return source.pull();
    } catch (error) {
      closeFailed(source);
      this.own(open("single.catchError", (recover(error) ?? []) as Source, "recover()"));
      return SKIP;
    }
  }

  /** A fallback that catches errors too is read step by step, so a series of failures nests no calls. */
  private pullFallback(): unknown {
    const fallback = this.skipToDelegate();
    return fallback instanceof CatchCursor && !fallback.delegate
      ? fallback.pullSource()
      : fallback.pull();
  }
}

function closeFailed(input: Cursor<unknown>): void {
  try {
    input.close();
  } catch {
    // The error that is being recovered from outranks one from closing.
  }
}

class AsyncCatchCursor extends AsyncNestedSourceCursor<unknown> {
  constructor(
    private readonly input: AsyncCursor<unknown>,
    private readonly recover: Callback<unknown>,
  ) {
    super(input, "single.catchErrorAsync", "recover()");
  }

  override delegate(): AsyncCursor<unknown> | undefined {
    return this.owned[1];
  }

  protected advance(): Outcome<unknown> {
    const { input, recover, owned } = this;
    if (owned.length > 1) return skipToDelegate(this, owned).pull();
    try {
      return input.pull();
    } catch (error) {
      return this.waitFor(input.close().catch(ignoreError), () => {
        if (this.abortion) throw this.abortion.error;
        return this.awaitResult(recover(error));
      });
    }
  }
}
