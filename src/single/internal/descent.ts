import { AsyncCursor, type Outcome } from "../../core/engine/async/cursor.js";
import { isWait } from "../../core/engine/async/wait.js";
import { END, isEnd, isSkip, SKIP } from "../../core/engine/markers.js";
import type { Cursor } from "../../core/engine/sync/cursor.js";
import { open } from "../../core/engine/sync/open.js";
import { OpeningCursor } from "../../core/engine/sync/openingCursor.js";
import type { Source } from "../../core/types.js";
import { AsyncOpeningCursor } from "../../core/engine/async/openingCursor.js";

/**
 * The logic of a walk through nested sources, written once for a function and its twin. The open
 * sources are on a stack in place of the call stack, and `depth` is how many there are.
 */
export interface Descent {
  readonly operation: string;
  /** What an error calls a source that `enter` returned. */
  readonly sourceName: string;
  /** Asked before every read: a source to read first, or `SKIP`. A twin awaits it. */
  readonly enter: (depth: number) => unknown;
  /** Whether to give out an item of the innermost source. */
  readonly visit: (item: unknown, depth: number) => boolean;
}

export class DescentCursor extends OpeningCursor<unknown> {
  constructor(
    input: Cursor<unknown>,
    private readonly descent: Descent,
  ) {
    super([input]);
  }

  pull(): unknown {
    const { opened: stack, descent } = this;
    while (!this.closed) {
      const source = descent.enter(stack.length);
      if (!isSkip(source))
        this.own(open(descent.operation, (source ?? []) as Source, descent.sourceName));
      if (stack.length === 0) break;
      const item = stack[stack.length - 1]!.pull();
      if (isEnd(item)) stack.pop();
      else if (descent.visit(item, stack.length)) return item;
    }
    return END;
  }
}

export class AsyncDescentCursor extends AsyncOpeningCursor<unknown> {
  constructor(
    input: AsyncCursor<unknown>,
    private readonly descent: Descent,
  ) {
    super(input, descent.operation, descent.sourceName);
  }

  protected advance(): Outcome<unknown> {
    const { owned: stack, descent } = this;
    const source = descent.enter(stack.length);
    if (!isSkip(source)) return this.receive(source);
    if (stack.length === 0) return END;
    const item = stack[stack.length - 1]!.pull();
    if (isWait(item)) return item;
    if (!isEnd(item)) return descent.visit(item, stack.length) ? item : SKIP;
    stack.pop();
    return SKIP;
  }
}
