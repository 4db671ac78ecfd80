// When a stream cannot start, each step on the way out closes what it can. All that passes from one
// to the next is the error, so that is the key under which they note what has been done.
import { isObject } from "../guards.js";

/** The sources and streams that have been closed, and must not be again. */
export const closedAfter = /* @__PURE__ */ new WeakMap<object, readonly unknown[]>();

/** Settles once they all are, where that takes time. */
export const closingAfter = /* @__PURE__ */ new WeakMap<object, Promise<unknown>>();

export function noteClosed(error: unknown, sources: unknown[]): void {
  if (isObject(error)) closedAfter.set(error, sources.concat(closedAfter.get(error) ?? []));
}

export function noteClosing(error: unknown, closing: Promise<unknown>): void {
  if (isObject(error)) closingAfter.set(error, Promise.all([closingAfter.get(error), closing]));
}
