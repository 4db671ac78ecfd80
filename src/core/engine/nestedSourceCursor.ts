import { ignoreError } from "../arguments/errors.js";
import { isAsyncSequence, isThenable } from "../guards.js";
import type { AsyncSource } from "../types.js";
import { AsyncCursor } from "./async/cursor.js";
import type { Outcome } from "./async/wait.js";
import { END, SKIP } from "./markers.js";
import { openInRun } from "./open.js";
import { Cursor } from "./sync/cursor.js";

/** A cursor that opens further sources on the way. */
export abstract class NestedSourceCursor<T> extends Cursor<T> {
  protected closed = false;

  /** @param inputs The sources that it owns at the moment, the innermost last. */
  constructor(protected override readonly inputs: Cursor<unknown>[]) {
    super();
  }

  /** Owns `source` from now on, and closes it at once if the callback that made it closed this cursor. */
  protected own<Item>(source: Cursor<Item>): Cursor<Item> {
    this.inputs.push(source);
    if (this.closed) source.close();
    return source;
  }

  /** For a step that has nothing left to do but hand on the items of one input: that input. */
  get delegate(): Cursor<T> | undefined {
    return undefined;
  }

  /**
   * Replaces the last input by its delegate, if it has one, and returns it. So a stream that ends in
   * a new copy of itself grows no deeper.
   */
  protected skipToDelegate(): Cursor<T> {
    const { inputs } = this;
    let input = inputs[inputs.length - 1] as Cursor<T>;
    while (input instanceof NestedSourceCursor && !input.closed && input.delegate)
      inputs[inputs.length - 1] = input = input.delegate as Cursor<T>;
    return input;
  }
}

/** A cursor that opens the sources which a user's callback returns, at once or in a promise. */
export abstract class AsyncNestedSourceCursor<T> extends AsyncCursor<T> {
  constructor(
    input: AsyncCursor<unknown>,
    private readonly operation: string,
    private readonly resultName: string,
  ) {
    super([input]);
  }

  /** A callback that is a generator function runs until its generator has closed. */
  override runningCallbacks(): (Promise<unknown> | undefined)[] {
    return [this.awaited, ...this.owned.slice(1).map((source) => source.closing)];
  }

  /** Hands a callback's result to `handleResult`, after awaiting it if it is a promise. */
  protected awaitResult(result: unknown): Outcome<T> {
    // The callback itself may have closed this cursor.
    if (!isThenable(result) && !this.closed) return this.handleResult(result);
    const arrival = Promise.resolve(result);
    // Closing does not wait for a callback, so a source may arrive with nobody left to read it.
    arrival.then((late) => this.closeIfLate(late)).catch(ignoreError);
    return this.closed ? END : this.waitFor(arrival, (settled) => this.handleResult(settled));
  }

  /** Adds `source` to the owned inputs, as the innermost. A missing one counts as empty. */
  protected handleResult(source: unknown): Outcome<T> {
    this.owned.push(this.open(source ?? []));
    return SKIP;
  }

  private async closeIfLate(result: unknown): Promise<void> {
    if (this.closed && isAsyncSequence(result)) await this.open(result).close();
  }

  private open(source: unknown): AsyncCursor<unknown> {
    return openInRun(this.operation, source as AsyncSource, this.resultName);
  }
}
