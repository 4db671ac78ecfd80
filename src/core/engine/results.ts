import { isEnd, type End } from "./markers.js";

/** Builds the object in one place, which lets the engine leave it out of an optimised loop. */
export function toResult<T>(item: T | End): IteratorResult<T, void> {
  const done = isEnd(item);
  return { value: done ? undefined : item, done } as IteratorResult<T, void>;
}

/** A foreign `next()` that returns a primitive would otherwise look like an endless `undefined`. */
export function checkResult(result: unknown): void {
  if (Object(result) !== result) {
    throw new TypeError(`Iterator result ${String(result)} is not an object`);
  }
}
