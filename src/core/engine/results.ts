import { invalid } from "../arguments/checks.js";
import { isIterator, isObject } from "../guards.js";
import { isEnd, type End } from "./markers.js";

/** Builds the object in one place, which lets the engine leave it out of an optimised loop. */
export function toResult<T>(item: T | End): IteratorResult<T, void> {
  const done = isEnd(item);
  return { value: done ? undefined : item, done } as IteratorResult<T, void>;
}

/**
 * For a result without `done`, which would make an endless source. A bare iterator, which is not
 * iterable, may be any object with a method named `next`, such as a page that returns the page
 * after it.
 */
export function checkResult(operation: string, result: unknown, isBare: boolean): void {
  if (!isObject(result))
    throw new TypeError(`Iterator result ${String(result)} is not an object, from next()`);
  if (isBare && !("done" in result) && (!("value" in result) || isIterator(result))) {
    throw invalid(operation, "next()", "{ done, value }", result);
  }
}
