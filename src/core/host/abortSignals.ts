import { isObject } from "../guards.js";

interface Watchable {
  addEventListener(type: "abort", listener: () => void): void;
  removeEventListener(type: "abort", listener: () => void): void;
}

const watches = /* @__PURE__ */ new WeakMap<
  Watchable,
  { listeners: Set<() => void>; onAbort: () => void }
>();
const ownReasons = /* @__PURE__ */ new WeakSet<object>();

/** Listens until the result is called. All runs share one listener, so Node warns of no leak. */
export function watchAbort(signal: Watchable, listener: () => void): () => void {
  let watch = watches.get(signal);
  if (!watch) {
    const listeners = new Set<() => void>();
    watch = { listeners, onAbort: () => listeners.forEach((each) => each()) };
    watches.set(signal, watch);
  }
  const { listeners, onAbort } = watch;
  if (listeners.size === 0) signal.addEventListener("abort", onAbort);
  listeners.add(listener);
  return () => {
    if (listeners.delete(listener) && listeners.size === 0)
      signal.removeEventListener("abort", onAbort);
  };
}

/** Notes that the library itself aborted with `reason`, because a reader left. */
export function markOwnAbort(reason: unknown): void {
  if (isObject(reason)) ownReasons.add(reason);
}

/** Whether `error` only echoes such an abort, as the body of an aborted `fetch` does. */
export function isOwnAbort(error: unknown): boolean {
  return (
    isObject(error) && (ownReasons.has(error) || ownReasons.has((error as Error).cause as object))
  );
}
