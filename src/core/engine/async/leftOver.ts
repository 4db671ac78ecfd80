// A cursor lets go of an input that has ended. What that left unfinished is still counted, for `finalize` to await.
import type { AsyncCursor } from "./cursor.js";
import { PendingWork } from "./pendingWork.js";

type AnyCursor = AsyncCursor<unknown>;
type Work = Promise<unknown> | undefined;

const KINDS = ["callbacks", "cleanups", "delayedCalls"] as const;

export type LeftOver = Partial<Record<(typeof KINDS)[number], PendingWork>>;

/** The running callbacks of a closed cursor, and of all that have fed it. */
export function runningCallbacksOf(cursor: AnyCursor): Promise<unknown>[] {
  const steps = [...cursor.withInputs()];
  const running = new Set(
    steps.flatMap((step) => [...step.runningCallbacks(), step.leftOver?.callbacks?.idle()]),
  );
  // A callback that runs until its source has closed also waits for one that comes late.
  const late = steps.flatMap((step) =>
    step.closing && running.has(step.closing) ? step.lateClosings() : [],
  );
  return [...running, ...late].filter((work) => work !== undefined);
}

/** The pending clean-ups of a closed cursor, and of all that have fed it. */
export function pendingCleanupsOf(cursor: AnyCursor): Promise<unknown>[] {
  return [...cursor.withInputs()]
    .flatMap((step) => [step.pendingCleanup?.(), step.leftOver?.cleanups?.idle()])
    .filter((work) => work !== undefined);
}

/** The calls of `finalize` that were put off, in a closed cursor and in all that have fed it. */
export function delayedCallsOf(cursor: AnyCursor): Promise<unknown>[] {
  return [...cursor.withInputs()]
    .flatMap((step) => [step.delayedCall, step.leftOver?.delayedCalls?.idle()])
    .filter((work) => work !== undefined);
}

/** Takes an input that has ended out of `owned`, the inputs of `owner`. */
export function removeEndedInput(
  owner: AnyCursor,
  owned: AnyCursor[],
  at = owned.length - 1,
): void {
  const input = at === owned.length - 1 ? owned.pop()! : owned.splice(at, 1)[0]!;
  if (input.inputsSoFar().length > 0 || input.awaited || input.leftOver) takeOverWork(owner, input);
}

/**
 * Replaces the last of `owned` by its delegate, if that begins a series of them, and returns it. So a
 * stream that ends in a new copy of itself, as one that reconnects does, grows no deeper. The last
 * few stay, since `finalize` asks their failed inputs whether an error was their time-out.
 */
export function skipToDelegate<T>(owner: AsyncCursor<T>, owned: AnyCursor[]): AsyncCursor<T> {
  let input = owned[owned.length - 1] as AsyncCursor<T>;
  for (
    let next: AsyncCursor<T> | undefined;
    (next = input.delegate?.())?.delegate?.()?.delegate?.() && !input.isClosed;
    input = next
  ) {
    for (const ended of input.inputsSoFar()) if (ended !== next) takeOverWork(owner, ended);
    for (const kind of KINDS) keep(owner, kind, [input.leftOver?.[kind]?.idle()]);
    owned[owned.length - 1] = next;
  }
  return input;
}

function takeOverWork(owner: AnyCursor, ended: AnyCursor): void {
  keep(owner, "callbacks", runningCallbacksOf(ended));
  keep(owner, "cleanups", pendingCleanupsOf(ended));
  keep(owner, "delayedCalls", delayedCallsOf(ended));
}

function keep(owner: AnyCursor, kind: keyof LeftOver, works: Work[]): void {
  for (const work of works)
    if (work) ((owner.leftOver ??= {})[kind] ??= new PendingWork()).add(work);
}
