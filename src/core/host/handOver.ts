import { ignoreError } from "../arguments/errors.js";
import { hasTag, isThenable } from "../guards.js";
import type { MaybePromise } from "../types.js";
import { isNodeStream } from "./streams.js";

/** Keeps a promise that is awaited only later, or never, from being an unhandled rejection. */
export function deferRejection(promise: PromiseLike<unknown>): void {
  Promise.resolve(promise).catch(ignoreError);
}

/** The same for any value. Other thenables may start their work on `then`, so they are left alone. */
export function deferIfPromise(value: unknown): void {
  if (hasTag(value, "Promise")) deferRejection(value as Promise<unknown>);
}

/** Keeps a source that fails before its turn from crashing the process: the read will report it. */
export function deferFailure(source: unknown): void {
  if (isNodeStream(source)) source.on("error", ignoreError);
  else deferIfPromise(source);
}

/** Readies an argument that is awaited often: a thenable runs once, and fails when it is read. */
export function keepForLater<T>(value: MaybePromise<T>): MaybePromise<T> {
  if (!isThenable(value)) return value;
  const promise = Promise.resolve(value);
  deferRejection(promise);
  return promise;
}
