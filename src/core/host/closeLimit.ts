import { settlesWithin } from "./promises.js";
import { watchForFrozenTimers } from "./frozenTimers.js";

/** A database stream whose backend has died never closes, so the wait for that has a bound. */
const MAX_CLOSE_MS = 3000;

/**
 * Whether `closing` settles in the time that a stream gets to close. Fake timers cannot hold this
 * up: if they stand still, it gives `undefined` after as much real time.
 *
 * @param isBrief Nothing depends on the close, so fake timers end the wait much sooner.
 */
export async function closesInTime(
  closing: Promise<unknown>,
  isBrief = false,
): Promise<boolean | undefined> {
  let isFrozen = false;
  let onFrozen: (value: unknown) => void;
  const frozen = new Promise((resolve) => (onFrozen = resolve));
  const stopWatching = watchForFrozenTimers(
    () => onFrozen((isFrozen = true)),
    isBrief ? undefined : MAX_CLOSE_MS,
  );
  const hasSettled = await settlesWithin(MAX_CLOSE_MS, Promise.race([closing, frozen]));
  stopWatching?.();
  return isFrozen ? undefined : hasSettled;
}
