// A time-out or an abort does not fail a run that is only waiting for a Node stream to close.
import type { AsyncCursor } from "../../core/engine/async/cursor.js";

/** After such a wait is cut short, a run gets this long to end. */
export const TIME_TO_END_MS = 20;

/**
 * Cuts short the waits for streams to close before `last`, unless a step has other work left. Says
 * whether there were any.
 *
 * @param mayGoOn Work that has yet to begin is no obstacle.
 */
export function cutCloseWaits(last: AsyncCursor<unknown>, { mayGoOn = false } = {}): boolean {
  const finished: AsyncCursor<unknown>[] = [];
  const steps = new Set([last]);
  for (const step of steps) {
    if (step.isClosed) for (const part of step.withInputs()) finished.push(part);
    else if (mayGoOn ? step.workLeft === "running" : step.workLeft !== "none") return false;
    else for (const input of step.inputsSoFar()) steps.add(input);
  }
  if (!finished.some((step) => step.closeWait?.isPending && !step.isAbandoned)) return false;
  // Also those that have yet to begin, as inputs close one after another.
  for (const step of finished) step.closeWait?.cut();
  for (const step of steps) {
    if (!mayGoOn) step.isOutOfTime = true;
    // A `finalize` whose own input is over would wait for the same streams again.
    else if (step.closeWait) cutCloseWaits(step);
  }
  return true;
}

/** A `finalize` before `last` that such a cut has let start, until its callback has finished. */
export function hurriedCallOf(last: AsyncCursor<unknown>): Promise<unknown> | undefined {
  return [...last.withInputs()].find((step) => step.hurriedCall !== undefined)?.hurriedCall;
}
