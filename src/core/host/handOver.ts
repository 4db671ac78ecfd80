import { ignoreError } from "../arguments/errors.js";
import { hasTag, isAsyncIterable, isObject, isThenable } from "../guards.js";
import type { MaybePromise } from "../types.js";
import { isNodeStream, NodeStreamReading } from "./nodeStream.js";
import type { HostReading } from "./reading.js";
import { isLineReader, LineReading } from "./readline.js";
import { isFreeByteStream, isWebStream, WebStreamReading } from "./webStream.js";

const readings = /* @__PURE__ */ new WeakMap<object, HostReading<unknown>>();

/**
 * Makes a source safe from now until it is read: it loses no item, and its failure waits for that
 * read rather than end the process. Every way into the library passes here. Nothing is read.
 */
export function handOver(source: unknown): void {
  if (!isObject(source) || Array.isArray(source)) return;
  if (hasTag(source, "Promise")) {
    deferRejection((source as Promise<unknown>).catch(ignoreError).then(handOver));
  } else if (isWebStream(source)) {
    // Node cancels the body of a `Response` that is collected, unless the body is locked.
    if (isFreeByteStream(source)) readingOf(source);
  } else if (isAsyncIterable(source)) {
    readingOf(source);
  }
}

/** Lets go of a source that was handed over, but whose turn never came. */
export function handBack(source: unknown): void {
  const reading = readings.get(source as object);
  if (reading && !reading.hasBegun && !reading.isOver) reading.letGo();
}

/** The iterator through which a twin reads and closes `source`, if that is a stream of the host. */
export function readingOf(source: object): HostReading<unknown> | undefined {
  let reading = readings.get(source);
  if (reading && !reading.isOver) return reading;
  if (isWebStream(source)) reading = new WebStreamReading(source);
  else if (isNodeStream(source)) reading = new NodeStreamReading(source);
  else if (isLineReader(source)) reading = new LineReading(source);
  if (reading) readings.set(source, reading);
  return reading;
}

/** Keeps a promise that is awaited only later, or never, from being an unhandled rejection. */
export function deferRejection(promise: PromiseLike<unknown>): void {
  Promise.resolve(promise).catch(ignoreError);
}

/** The same for any value. Other thenables may start their work on `then`, so they are left alone. */
export function deferIfPromise(value: unknown): void {
  if (hasTag(value, "Promise")) deferRejection(value as Promise<unknown>);
}

/** Readies an argument that is awaited often: a thenable runs once, and fails when it is read. */
export function keepForLater<T>(value: MaybePromise<T>): MaybePromise<T> {
  if (!isThenable(value)) return value;
  const promise = Promise.resolve(value);
  deferRejection(promise);
  return promise;
}
