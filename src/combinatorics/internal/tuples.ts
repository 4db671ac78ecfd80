import type { End } from "../../core/engine/markers.js";
import { runStepAsync } from "../../core/engine/runStep.js";
import { afterAll } from "../../core/engine/step.js";
import { Cursor } from "../../core/engine/sync/cursor.js";
import { open } from "../../core/engine/sync/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../../core/types.js";
import { toArray } from "../../transform/toArray.js";

/** How an operation makes tuples of `length` from all its input. The empty tuple needs none of it. */
export interface Tuples<T> {
  readonly length: number | undefined;
  readonly check: (operation: string) => void;
  readonly arrange: (items: T[]) => Iterable<T[]>;
}

export function runTuples<S extends Source>(
  operation: string,
  data: S,
  tuples: Tuples<ItemOf<S>>,
): Generator<ItemOf<S>[], void> {
  tuples.check(operation);
  return new TupleCursor(open(operation, data), tuples);
}

export function runTuplesAsync<S extends AsyncSource>(
  operation: string,
  data: S,
  { length, check, arrange }: Tuples<AsyncItemOf<S>>,
): AsyncGenerator<AsyncItemOf<S>[], void> {
  return runStepAsync(operation, data, { ...afterAll(arrange), check, isDone: () => length === 0 });
}

/** Does what the twin's step does, with a `pull()` that is small enough to be inlined. */
class TupleCursor<T> extends Cursor<T[]> {
  private rows: Cursor<T[]> | undefined = undefined;

  constructor(
    private readonly input: Cursor<T>,
    private readonly tuples: Tuples<T>,
  ) {
    super(input);
  }

  // For speed: see `Cursor.next`.
  override next(): IteratorResult<T[], void> {
    return this.closed ? this.return() : super.next();
  }

  pull(): T[] | End {
    return (this.rows ??= this.arrange()).pull();
  }

  protected override release(): void {
    this.rows?.close();
    super.release();
  }

  private arrange(): Cursor<T[]> {
    const { input, tuples } = this;
    if (tuples.length === 0) input.close();
    const items = toArray(input);
    return open("arrange", this.closed ? [] : tuples.arrange(items));
  }
}
