import { AsyncCursor, type Outcome } from "./async/cursor.js";
import { END, type End } from "./markers.js";
import { Cursor } from "./sync/cursor.js";

/**
 * Gives a generator the contract that it cannot keep alone: `inputs` are closed however it stops,
 * even before it has started. The body closes nothing itself, and its `finally` blocks may never run.
 */
export function runBody<T>(inputs: Cursor<unknown>[], body: Iterator<T, void>): Cursor<T> {
  return new BodyCursor(inputs, body);
}

export function runBodyAsync<T>(
  inputs: AsyncCursor<unknown>[],
  body: AsyncIterator<T, void>,
): AsyncCursor<T> {
  return new AsyncBodyCursor(inputs, body);
}

class BodyCursor<T> extends Cursor<T> {
  constructor(
    inputs: Cursor<unknown>[],
    private readonly body: Iterator<T, void>,
  ) {
    super(inputs);
  }

  pull(): T | End {
    if (this.closed) return END;
    const result = this.body.next();
    return result.done ? this.finish() : result.value;
  }
}

class AsyncBodyCursor<T> extends AsyncCursor<T> {
  constructor(
    inputs: AsyncCursor<unknown>[],
    private readonly body: AsyncIterator<T, void>,
  ) {
    super(inputs);
  }

  protected advance(): Outcome<T> {
    return this.waitFor(this.body.next(), (result) => (result.done ? this.finish() : result.value));
  }
}
