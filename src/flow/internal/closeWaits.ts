// A time-out or an abort does not fail a run that is only waiting for a Node stream to close.
import type { AsyncCursor, WorkLeft } from "../../core/engine/async/cursor.js";

/** After such a wait is cut short, a run gets at least this long to end. */
export const TIME_TO_END_MS = 20;

/**
 * Cuts short the waits for streams to close before `last`, unless a step has work of the `excluded`
 * kinds left. Gives the time at which the first of them began, if any was cut.
 */
export function cutCloseWaits(
  last: AsyncCursor<unknown>,
  excluded: WorkLeft[],
): number | undefined {
  const finished: AsyncCursor<unknown>[] = [];
  const steps = new Set([last]);
  for (const step of steps) {
    if (step.isClosed) finished.push(step);
    else if (excluded.includes(step.workLeft)) return undefined;
    else for (const input of step.inputsSoFar()) steps.add(input);
  }
  const waits = finished
    .flatMap((step) => [...step.withInputs()])
    .flatMap((step) => step.closeWaits ?? []);
  const starts = waits
    .flatMap(({ run, finalize, isAbandoned }) => [
      isAbandoned ? undefined : run.since,
      finalize.since,
    ])
    .filter((since) => since !== undefined);
  if (starts.length === 0) return undefined;
  // Also those that have yet to begin, as inputs close one after another.
  for (const { run, finalize } of waits) {
    run.cut();
    finalize.cut();
  }
  return starts.reduce((first, since) => Math.min(first, since));
}
