import { deferred, nextTurn } from "../harness/probe.js";

/** A callback whose calls the test settles, by item. */
export function heldCalls() {
  const calls = {};
  const callback = (item, { signal }) => (calls[item] = { ...deferred(), signal }).promise;
  const settle = (item, error?) => (
    error ? calls[item].reject(error) : calls[item].resolve(item),
    nextTurn()
  );
  return { calls, callback, settle, started: () => Object.keys(calls).map(Number) };
}
