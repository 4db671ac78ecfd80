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

/** Checks `comparator` now and each of its answers later: a boolean would leave items unsorted. */
export function checkedComparator<T>(
  operation: string,
  name: string,
  comparator: (a: T, b: T) => unknown,
): (a: T, b: T) => number {
  checkFunction(operation, name, comparator);
  if (isAsyncFunction(comparator)) throw neverAwaited(operation, name, comparator);
  const mayBeKey = comparator.length === 1;
  return (a, b) => {
    const order = comparator(a, b);
    if (typeof order !== "number" && typeof order !== "bigint")
      throw invalid(operation, `${name}()`, "a number", order);
    // The compiler takes a key function for a comparator. Only a key tells an item from itself.
    if (mayBeKey && order && comparator(a, a))
      throw invalid(operation, name, "a function of two items (for a key, use sortBy)", comparator);
    return Number(order);
  };
}

/** For one run: hands `callback` the index of each item as well. */
export function withIndex<T, R>(callback: (item: T, index: number) => R): (item: T) => R {
  let index = 0;
  return (item) => callback(item, index++);
}

function neverAwaited(operation: string, name: string, value: unknown): InvalidArgumentError {
  return invalid(operation, name, "synchronous (it is never awaited)", value);
}
