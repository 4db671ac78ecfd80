import type { Failure } from "../arguments/errors.js";
import { deferWithoutStarting, isNativePromise } from "./promises.js";

type Listener = (failure?: Failure) => void;

interface Watch {
  readonly listeners: Set<Listener>;
  outcome?: { readonly failure: Failure | undefined };
}

const watches = /* @__PURE__ */ new WeakMap<PromiseLike<unknown>, Watch>();

/**
 * Listens for `promise` to settle, until the result is called. A `then` cannot be taken back, so all
 * runs share one, and a promise that stays pending holds no finished run.
 */
export function watchPromise(promise: PromiseLike<unknown>, listener: Listener): () => void {
  const { listeners, outcome } = watches.get(promise) ?? startWatch(promise);
  if (outcome) listener(outcome.failure);
  else listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** Keeps the rejection of a promise for a later `watchPromise`, without starting a lazy one. */
export function keepOutcome(value: unknown): void {
  if (watches.has(value as PromiseLike<unknown>)) return;
  if (isNativePromise(value)) startWatch(value);
  else deferWithoutStarting(value);
}

function startWatch(promise: PromiseLike<unknown>): Watch {
  const watch: Watch = { listeners: new Set() };
  const settle = (failure?: Failure) => {
    watch.outcome ??= { failure };
    for (const listener of watch.listeners) listener(watch.outcome.failure);
    watch.listeners.clear();
  };
  try {
    // Through `Promise.resolve`, a subclass that has settled would say so only after the first read.
    promise.then(
      () => settle(),
      (error) => settle({ error }),
    );
  } catch (error) {
    settle({ error });
  }
  watches.set(promise, watch);
  return watch;
}
