import { hasTag, isObject } from "../../core/guards.js";

/** A value that a function can read members from. */
export type Sequence<T = unknown> = Iterable<T> | Iterator<T>;

/** A value that an async version can read members from. */
export type AsyncSequence<T = unknown> = Sequence<T> | AsyncIterable<T> | AsyncIterator<T>;

/** Whether `value` has members to descend into. Text is one value, though it can be iterated. */
export function isNested(value: unknown, hasMembers: (value: unknown) => boolean): boolean {
  return Array.isArray(value) || (isObject(value) && hasMembers(value) && !hasTag(value, "String"));
}
