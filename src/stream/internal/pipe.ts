import { checkFunction } from "../../core/arguments/checks.js";
import { AsyncCursor } from "../../core/engine/async/cursor.js";
import type { Outcome } from "../../core/engine/async/wait.js";
import { END, isEnd, type End } from "../../core/engine/markers.js";
import { open, openAsync, openInRun } from "../../core/engine/open.js";
import { NestedSourceCursor } from "../../core/engine/nestedSourceCursor.js";
import type { Cursor } from "../../core/engine/sync/cursor.js";
import type {
  AsyncItemOf,
  AsyncSource,
  ItemOf,
  SettledIterable,
  Source,
} from "../../core/types.js";

/**
 * Runs a user's operation as a step. That may be a bare generator function, which cannot close its
 * input before it has started or while it waits. So the first run of the input is owned here.
 */
export function pipe<T, Items, S extends Source>(
  data: Iterable<T>,
  operation: (items: Items) => S,
  wrap: (run: () => Iterable<T>) => Items,
): Generator<ItemOf<S>, void> {
  checkFunction("Stream.pipe", "operation", operation);
  const input = open("Stream.pipe", data);
  const unclaimed = [input];
  return new PipeCursor(input, () =>
    open("Stream.pipe", operation(wrap(() => unclaimed.pop() ?? data)), "operation()"),
  );
}

export function pipeAsync<T, Items, S extends AsyncSource>(
  data: SettledIterable<T>,
  operation: (items: Items) => S,
  wrap: (run: () => SettledIterable<T>) => Items,
): AsyncGenerator<AsyncItemOf<S>, void> {
  checkFunction("AsyncStream.pipe", "operation", operation);
  const input = openAsync("AsyncStream.pipe", data);
  const unclaimed = [input];
  return new AsyncPipeCursor(input, () =>
    openInRun("AsyncStream.pipe", operation(wrap(() => unclaimed.pop() ?? data)), "operation()"),
  );
}

/** Owns `input` from the call on, and yields the items of what `start` opens at the first read. */
export class PipeCursor<R> extends NestedSourceCursor<R> {
  private output: Cursor<R> | undefined = undefined;

  constructor(
    input: Cursor<unknown>,
    private readonly start: () => Cursor<R>,
  ) {
    super([input]);
  }

  pull(): R | End {
    if (this.closed) return END;
    const item = (this.output ??= this.own(this.start())).pull();
    return isEnd(item) ? this.finish() : item;
  }
}

export class AsyncPipeCursor<R> extends AsyncCursor<R> {
  private output: AsyncCursor<R> | undefined = undefined;

  constructor(
    input: AsyncCursor<unknown>,
    private readonly start: () => AsyncCursor<R>,
  ) {
    super([input]);
  }

  override runningCallbacks(): (Promise<unknown> | undefined)[] {
    return [this.output?.closing];
  }

  protected advance(): Outcome<R> {
    if (!this.output) this.owned.push((this.output = this.start()));
    const item = this.output.pull();
    return isEnd(item) ? this.finish() : item;
  }
}
