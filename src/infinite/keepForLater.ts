import { deferRejection } from "../core/async/sources.js";
import { isThenable } from "../core/guards.js";
import type { MaybePromise } from "../core/types.js";

/** Readies an argument that is awaited late, often or never: a thenable runs once, and fails then. */
export function keepForLater<T>(value: MaybePromise<T>): MaybePromise<T> {
  if (!isThenable(value)) return value;
  const promise = Promise.resolve(value);
  deferRejection(promise);
  return promise;
}
