import { bindContext } from "./builtIns.js";
import { isNativePromise } from "./promises.js";

export type Settled<T> = PromiseSettledResult<T>;

interface Pending<T> {
  readonly listeners: Set<() => void>;
  result?: Settled<T>;
}

const pendingPromises = /* @__PURE__ */ new WeakMap<object, Pending<unknown>>();

/**
 * Like `then`, but returns a function that takes `listener` back. So a promise that many runs share,
 * and that may never settle, keeps none of them in memory.
 */
export function whenSettled<T>(
  thenable: PromiseLike<T>,
  listener: (result: Settled<T>) => void,
): () => void {
  const promise = isNativePromise(thenable) ? thenable : Promise.resolve(thenable);
  const shared = pendingPromises.get(promise) as Pending<T> | undefined;
  const call = (): void => listener(pending.result!);
  // A shared `then` runs in the context of its first listener, so only a bound one can join it.
  const entry = shared ? bindContext(call) : call;
  const pending = shared && entry !== call ? shared : listenTo(promise as Promise<T>);
  pending.listeners.add(entry);
  return () => void pending.listeners.delete(entry);
}

function listenTo<T>(promise: Promise<T>): Pending<T> {
  const pending: Pending<T> = { listeners: new Set() };
  const settle = (result: Settled<T>) => {
    pendingPromises.delete(promise);
    pending.result = result;
    for (const listener of pending.listeners) listener();
  };
  pendingPromises.set(promise, pending);
  promise.then(
    (value) => settle({ status: "fulfilled", value }),
    (reason: unknown) => settle({ status: "rejected", reason }),
  );
  return pending;
}
