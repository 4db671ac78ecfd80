import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../types.js";
import { openAsync } from "./async/open.js";
import { AsyncStepCursor } from "./async/stepCursor.js";
import type { Step } from "./step.js";
import { open } from "./sync/open.js";
import { StepCursor } from "./sync/stepCursor.js";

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
