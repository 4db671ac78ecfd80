import { runStepAsync } from "../../core/engine/runStep.js";
import { afterAll } from "../../core/engine/step.js";
import { AfterAllCursor } from "../../core/engine/sync/afterAllCursor.js";
import { open } from "../../core/engine/sync/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../../core/types.js";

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
  return new AfterAllCursor(open(operation, data), tuples.arrange, tuples.length !== 0);
}

export function runTuplesAsync<S extends AsyncSource>(
  operation: string,
  data: S,
  { length, check, arrange }: Tuples<AsyncItemOf<S>>,
): AsyncGenerator<AsyncItemOf<S>[], void> {
  return runStepAsync(operation, data, { ...afterAll(arrange), check, isDone: () => length === 0 });
}
