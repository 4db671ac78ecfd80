import { ignoreError } from "../arguments/errors.js";
import { hasTag, isThenable } from "../guards.js";
import type { MaybePromise } from "../types.js";
import { clearTimer } from "./clock.js";

/** Keeps a promise that is awaited only later, or never, from being an unhandled rejection. */
export function deferRejection(promise: PromiseLike<unknown>): void {
  Promise.resolve(promise).catch(ignoreError);
}

/** The same for any value. Other thenables may start their work on `then`, so they are left alone. */
export function deferIfPromise(value: unknown): void {
  if (hasTag(value, "Promise")) deferRejection(value as Promise<unknown>);
}

/** The same, but it never calls the `then` of a subclass, which may start it, as p-lazy's does. */
export function deferWithoutStarting(value: unknown): void {
  if (isNativePromise(value)) deferRejection(value);
  else if (hasTag(value, "Promise")) void resultOfSubclass(value as Promise<unknown>);
}

/** Listens to the built-in promise under a subclass, and runs none of its code. A failure gives `undefined`. */
export function resultOfSubclass(promise: Promise<unknown>): Promise<unknown> | undefined {
  // The built-in `then` would make its result with the constructor of the subclass.
  const noConstructor = { value: undefined, configurable: true };
  const isHidden =
    !Object.hasOwn(promise, "constructor") &&
    Reflect.defineProperty(promise, "constructor", noConstructor);
  try {
    return isHidden ? Promise.prototype.then.call(promise, undefined, ignoreError) : undefined;
  } catch {
    // It only passes for a promise.
    return undefined;
  } finally {
    if (isHidden) Reflect.deleteProperty(promise, "constructor");
  }
}

export function isNativePromise(value: unknown): value is Promise<unknown> {
  if (!hasTag(value, "Promise")) return false;
  const { then } = value as { then: unknown };
  // A promise from another realm has that realm's `then`.
  return then === Promise.prototype.then || /then\(\) {\s*\[native code]/.test(String(then));
}

/** Readies an argument that is awaited often: a thenable runs once, and fails when it is read. */
export function keepForLater<T>(value: MaybePromise<T>): MaybePromise<T> {
  if (!isThenable(value)) return value;
  const promise = Promise.resolve(value);
  deferRejection(promise);
  return promise;
}

/** Like `queueMicrotask`, which not every host has. */
export function soon(callback: () => unknown): void {
  void Promise.resolve().then(callback);
}

/** Whether `promise` settles within `ms`. No timer is left behind. */
export function settlesWithin(ms: number, promise: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve) => {
    // A longer timer would fire at once.
    const timer = ms < 2 ** 31 ? setTimeout(() => resolve(false), ms) : undefined;
    const onSettled = () => {
      clearTimer(timer);
      resolve(true);
    };
    promise.then(onSettled, onSettled);
  });
}
