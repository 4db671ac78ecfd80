import { isAsyncFunction } from "../guards.js";
import { needsAsync } from "./asyncHint.js";
import { checkFunction, invalid } from "./checks.js";

/** One of the checks below, or `checkFunction`, for logic that serves a function and its async version. */
export type CallbackCheck = (operation: string, name: string, value: unknown) => void;

/** For a predicate or a key that is not awaited. A promise from it would be truthy and unique. */
export function checkSyncCallback(operation: string, name: string, value: unknown): void {
  checkFunction(operation, name, value);
  if (isAsyncFunction(value)) throw needsAsync(operation, name, value);
}

export function checkOptionalSyncCallback(operation: string, name: string, value: unknown): void {
  if (value !== undefined) checkSyncCallback(operation, name, value);
}

/** The same where no async version would await it either, as for a comparator or in a collector. */
export function checkNeverAwaited(operation: string, name: string, value: unknown): void {
  checkFunction(operation, name, value);
  if (isAsyncFunction(value))
    throw invalid(operation, name, "synchronous (it is never awaited)", value);
}

/** For one run: hands `callback` the index of each item as well. */
export function withIndex<T, R>(callback: (item: T, index: number) => R): (item: T) => R {
  let index = 0;
  return (item) => callback(item, index++);
}
