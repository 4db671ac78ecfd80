import { isAsyncFunction } from "../guards.js";
import { checkFunction, invalid } from "./checks.js";
import type { InvalidArgumentError } from "./errors.js";
import { needsTwin } from "./twins.js";

/**
 * A question is a callback whose answer the operation acts on: a predicate or a key. Only a twin
 * awaits it, so elsewhere an `async` one would answer with a promise, which is truthy and unique.
 */
export function checkQuestion(operation: string, name: string, value: unknown): void {
  checkFunction(operation, name, value);
  if (!isAsyncFunction(value) || operation.endsWith("Async")) return;
  throw operation.startsWith("collect.")
    ? neverAwaited(operation, name, value)
    : needsTwin(operation, name, value);
}

export function checkOptionalQuestion(operation: string, name: string, value: unknown): void {
  if (value !== undefined) checkQuestion(operation, name, value);
}

/** For one run: hands `callback` the index of each item as well. */
export function withIndex<T, R>(callback: (item: T, index: number) => R): (item: T) => R {
  let index = 0;
  return (item) => callback(item, index++);
}

export function neverAwaited(
  operation: string,
  name: string,
  value: unknown,
): InvalidArgumentError {
  return invalid(operation, name, "synchronous (it is never awaited)", value);
}
