import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../types.js";
import { SKIP, type End } from "./markers.js";
import { open } from "./open.js";
import { runStepAsync } from "./step.js";
import { Cursor } from "./sync/cursor.js";
import { DrainingCursor } from "./sync/drainingCursor.js";
import { pullAll } from "./sync/pullAll.js";

/**
 * Turns the whole input into the output. The array is its own, so it may change it. An array
 * that it returns is emptied as it is read.
 */
export type Rearrange<T, R> = (items: T[]) => Iterable<R>;

/** Opens `data`. At the first read it reads all of it, and then yields what `rearrange` returns. */
export function bufferThenYield<S extends Source, R>(
  operation: string,
  data: S,
  rearrange: Rearrange<ItemOf<S>, R>,
): Generator<R, void> {
  return new BufferingCursor(open(operation, data), rearrange);
}

export function bufferThenYieldAsync<S extends AsyncSource, R>(
  operation: string,
  data: S,
  rearrange: Rearrange<AsyncItemOf<S>, R>,
): AsyncGenerator<R, void> {
  let items: AsyncItemOf<S>[] = [];
  return runStepAsync(operation, data, {
    accept(item) {
      items.push(item);
      return SKIP;
    },
    flush() {
      const output = openOutput(rearrange(items));
      items = [];
      return output;
    },
  });
}

class BufferingCursor<T, R> extends Cursor<R> {
  protected closed = false;
  private output: Cursor<R> | undefined = undefined;

  constructor(
    protected override readonly input: Cursor<T>,
    private readonly rearrange: Rearrange<T, R>,
  ) {
    super();
  }

  pull(): R | End {
    return (this.output ??= this.start()).pull();
  }

  override pullAll(): R[] {
    return pullAll((this.output ??= this.start()));
  }

  protected override release(): void {
    this.output?.close();
    super.release();
  }

  private start(): Cursor<R> {
    const items = pullAll(this.input);
    this.input.close();
    return openOutput(this.closed ? [] : this.rearrange(items));
  }
}

function openOutput<R>(output: Iterable<R>): Cursor<R> {
  return Array.isArray(output) ? new DrainingCursor(output as R[]) : open("rearrange", output);
}
