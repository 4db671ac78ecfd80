import { checkSyncCallback } from "../arguments/callbacks.js";
import { checkFunction } from "../arguments/checks.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../types.js";
import { openAsync } from "./async/open.js";
import { AsyncStepCursor } from "./async/stepCursor.js";
import type { Step } from "./step.js";
import { open } from "./sync/open.js";
import { StepCursor } from "./sync/stepCursor.js";

/** Checks the arguments, opens `data`, and runs `step` over it lazily. */
export function runStep<S extends Source, R, Result>(
  operation: string,
  data: S,
  step: Step<ItemOf<S>, R, Result>,
  dataName?: string,
): Generator<R, void> {
  step.check?.(operation, checkSyncCallback);
  return new StepCursor(open(operation, data, dataName), step);
}

export function runStepAsync<S extends AsyncSource, R, Result>(
  operation: string,
  data: S,
  step: Step<AsyncItemOf<S>, R, Result>,
  dataName?: string,
): AsyncGenerator<R, void> {
  step.check?.(operation, checkFunction);
  return new AsyncStepCursor(openAsync(operation, data, dataName), step);
}
