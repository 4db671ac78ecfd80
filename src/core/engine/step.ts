import { openAsync } from "./async/open.js";
import { AsyncStepCursor } from "./async/stepCursor.js";
import type { Step } from "./logic.js";
import { SKIP } from "./markers.js";
import { open } from "./sync/open.js";
import { StepCursor } from "./sync/stepCursor.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../types.js";

export type { Step };

/** Checks the arguments, opens `data`, and runs `step` over it lazily. */
export function runStep<S extends Source, R, Answer>(
  operation: string,
  data: S,
  step: Step<ItemOf<S>, R, Answer>,
  dataName?: string,
): Generator<R, void> {
  step.check?.(operation);
  return new StepCursor(open(operation, data, dataName), step);
}

export function runStepAsync<S extends AsyncSource, R, Answer>(
  operation: string,
  data: S,
  step: Step<AsyncItemOf<S>, R, Answer>,
  dataName?: string,
): AsyncGenerator<R, void> {
  step.check?.(operation);
  return new AsyncStepCursor(openAsync(operation, data, dataName), step);
}

/** A step that reads its whole input into an array of its own, which `rearrange` may change. */
export function afterAll<T, R>(rearrange: (items: T[]) => Iterable<R>): Step<T, R> {
  const items: T[] = [];
  return {
    accept(item) {
      items.push(item);
      return SKIP;
    },
    flush: () => rearrange(items),
  };
}
