import { settlesWithin } from "./promises.js";
import { watchForFrozenTimers } from "./frozenTimers.js";

/** A database stream whose backend has died never closes, so the wait for that has a bound. */
const MAX_CLOSE_MS = 3000;

/** Whether `closing` settles in the time that a stream gets to close. Fake timers cannot hold this up. */
export async function closesInTime(closing: Promise<unknown>): Promise<boolean> {
  let isFrozen = false;
  let onFrozen: (value: unknown) => void;
  const frozen = new Promise((resolve) => (onFrozen = resolve));
  const stopWatching = watchForFrozenTimers(() => onFrozen((isFrozen = true)));
  const hasSettled = await settlesWithin(MAX_CLOSE_MS, Promise.race([closing, frozen]));
  stopWatching?.();
  return hasSettled && !isFrozen;
}
