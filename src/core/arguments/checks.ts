import {
  hasTag,
  isAsyncFunction,
  isAsyncIterable,
  isIterable,
  isObject,
  isThenable,
} from "../guards.js";
import { InvalidArgumentError } from "./errors.js";

/** The most branches, parts, or padded or repeated slots that an operation will allocate. */
export const MAX_SLOTS = 1_000_000;

/** How deep a key may nest. */
const MAX_KEY_LEVELS = 1000;

/** Builds the one form of message that every bad argument gets. */
export function invalid(
  operation: string,
  name: string,
  expected: string,
  value: unknown,
): InvalidArgumentError {
  return new InvalidArgumentError(`${operation}: ${name} must be ${expected}, got ${show(value)}`);
}

function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  if (!isObject(value)) return String(value);
  if (Array.isArray(value)) return "an array";
  if (isAsyncIterable(value)) return "an async iterable";
  return isThenable(value) ? "a promise" : "an object";
}

export function checkFunction(operation: string, name: string, value: unknown): void {
  if (typeof value !== "function") throw invalid(operation, name, "a function", value);
}

export function checkOptionalFunction(operation: string, name: string, value: unknown): void {
  if (value !== undefined) checkFunction(operation, name, value);
}

export function checkWhole(operation: string, name: string, value: number, min = 0): void {
  if (!Number.isInteger(value) || value < min) {
    throw invalid(operation, name, `a whole number of at least ${min}`, value);
  }
}

/** A whole number, or `Infinity` for "no limit". */
export function checkCount(operation: string, name: string, value: number, min = 0): void {
  if (value !== Infinity) checkWhole(operation, name, value, min);
}

/** A whole number that sets the size of an allocation, whatever the data holds. */
export function checkAllocationSize(operation: string, name: string, value: number, min = 0): void {
  checkWhole(operation, name, value, min);
  if (value > MAX_SLOTS) throw invalid(operation, name, `at most ${MAX_SLOTS}`, value);
}

/** A duration or a weight: fractions and `Infinity` are fine. */
export function checkAmount(operation: string, name: string, value: unknown): void {
  if (typeof value !== "number" || !(value >= 0)) {
    throw invalid(operation, name, "a number of at least 0", value);
  }
}

export function checkBoolean(operation: string, name: string, value: unknown): void {
  if (typeof value !== "boolean") throw invalid(operation, name, "true or false", value);
}

export function checkString(operation: string, name: string, value: unknown): void {
  if (typeof value !== "string") throw invalid(operation, name, "a string", value);
}

export function checkArray(operation: string, name: string, value: unknown): void {
  if (!Array.isArray(value)) throw invalid(operation, name, "an array", value);
}

export function checkObject(operation: string, name: string, value: unknown): void {
  if (typeof value !== "object" || value === null)
    throw invalid(operation, name, "an object", value);
}

export function checkChoice(
  operation: string,
  name: string,
  value: string,
  choices: readonly string[],
): void {
  if (!choices.includes(value)) {
    throw invalid(operation, name, choices.map(show).join(" or "), value);
  }
}

export function checkKeyLevel(operation: string, level: number): void {
  if (level > MAX_KEY_LEVELS)
    throw invalid(operation, "key", `nested at most ${MAX_KEY_LEVELS} levels deep`, level);
}

export function cyclicKey(operation: string, key: unknown): InvalidArgumentError {
  return invalid(operation, "key", "a value that does not contain itself", key);
}

/** Returns `entry`. Refuses a string, which would destructure into its first two characters. */
export function checkedPair<Entry>(operation: string, entry: Entry): Entry {
  if (Array.isArray(entry) || (isIterable(entry) && !hasTag(entry, "String"))) return entry;
  const error = invalid(operation, "pairs", "an iterable of [key, value] pairs", entry);
  // What cannot be iterated is a `TypeError`, as it is for `new Map`.
  throw isIterable(entry) ? error : new TypeError(error.message);
}

/** Gives `value` back, for operations that convert nothing, so that a missing value never counts as 0. */
export function checkedNumber(operation: string, name: string, value: unknown): number {
  if (typeof value !== "number") throw invalid(operation, name, "a number", value);
  return value;
}

export function checkedReal(operation: string, name: string, value: unknown): number | bigint {
  if (typeof value === "number" || typeof value === "bigint") return value;
  throw invalid(operation, name, "a number or a bigint", value);
}

/** One of the checks below, or `checkFunction`, for logic that serves a function and its async version. */
export type CallbackCheck = (operation: string, name: string, value: unknown) => void;

/** For a predicate or a key that is not awaited. A promise would always pass, and match no other key. */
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

export function needsAsync(operation: string, name: string, value: unknown): InvalidArgumentError {
  return invalid(operation, name, `synchronous (or use ${asyncNameOf(operation)})`, value);
}

/** `Stream.of` gives `AsyncStream.of`, `toIterator` gives `toAsyncIterator`, and the rest get a suffix. */
function asyncNameOf(operation: string): string {
  if (operation.startsWith("Stream.")) return `Async${operation}`;
  return operation.includes(".toItera")
    ? operation.replace(".to", ".toAsync")
    : `${operation}Async`;
}
