// Being handed a source may protect it, but never takes it from its owner: until the first read,
// the owner and other listeners see what they would see without us.
import { ignoreError } from "../arguments/errors.js";
import { hasTag, isAsyncIterable, isLegacyStream } from "../guards.js";
import { DirectoryIterator, isDirectory } from "./directory.js";
import type { Demand, HostIterator } from "./hostIterator.js";
import { isNodeStream } from "./nodeStream.js";
import { NodeStreamIterator } from "./nodeStreamIterator.js";
import { deferRejection, isNativePromise, resultOfSubclass } from "./promises.js";
import { isLineReader, LineIterator } from "./readline.js";
import { isWebStream, keepBody, releaseBody, WebStreamIterator } from "./webStream.js";

const iterators = /* @__PURE__ */ new WeakMap<object, HostIterator<unknown>>();

/** Promised sources on their way. Many runs may share one, and a `then` on it cannot be taken back. */
const promised = /* @__PURE__ */ new WeakMap<object, { demand?: Demand }>();

/** Whether `source` can be read asynchronously, by its own iterator or by one of ours. */
export function isAsyncReadable(source: unknown): source is object {
  return isAsyncIterable(source) || isWebStream(source) || isLegacyStream(source);
}

/**
 * From now until it is read, `source` loses no item, and its failure waits for that read rather
 * than end the process. Nothing is read, locked or started.
 */
export function protect(source: unknown): void {
  if (isNativePromise(source)) protectOnArrival(source);
  else if (isWebStream(source)) keepBody(source);
  else if (isAsyncReadable(source)) hostIteratorOf(source);
  else if (hasTag(source, "Promise")) {
    const result = resultOfSubclass(source as Promise<unknown>);
    if (result) protectOnArrival(result);
  }
}

/**
 * Like `protect`, but for any subclass of `Promise` too, which starts a lazy one. `AsyncStream.of`
 * and `chainAsync` have always done so, and programs count on it for promises such as got's.
 */
export function protectEagerly(source: unknown): void {
  if (hasTag(source, "Promise")) protectOnArrival(source as Promise<unknown>);
  else protect(source);
}

function protectOnArrival(promise: Promise<unknown>): { demand?: Demand } {
  const known = promised.get(promise);
  if (known) return known;
  const state: { demand?: Demand } = {};
  promised.set(promise, state);
  const onArrival = (source: unknown) => {
    promised.delete(promise);
    protect(source);
    if (state.demand) setDemand(source, state.demand);
  };
  deferRejection(promise.catch(ignoreError).then(onArrival));
  return state;
}

/** Tells a protected source that has not been read how likely it still is to be. */
export function setDemand(source: unknown, demand: Demand): void {
  if (isNativePromise(source)) {
    protectOnArrival(source).demand = demand;
  } else if (isWebStream(source)) {
    if (demand === "none") releaseBody(source);
  } else {
    const reading = iterators.get(source as object);
    if (reading && !reading.hasBegun && !reading.isOver) reading.setDemand?.(demand);
  }
}

/** The iterator through which we read and close `source`, if the host's own would not do. */
export function hostIteratorOf(source: object): HostIterator<unknown> | undefined {
  let reading = iterators.get(source);
  if (reading && !reading.isOver) return reading;
  if (isWebStream(source)) reading = new WebStreamIterator(source);
  else if (isNodeStream(source)) reading = new NodeStreamIterator(source);
  else if (isLineReader(source)) reading = new LineIterator(source);
  else if (isDirectory(source)) reading = new DirectoryIterator(source);
  if (reading) iterators.set(source, reading);
  return reading;
}
