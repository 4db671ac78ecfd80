import { invalid, needsAsync } from "../arguments/checks.js";
import {
  isAsyncIterable,
  isIterable,
  isIterator,
  isObject,
  isPlainArray,
  isRecord,
  isThenable,
} from "../guards.js";
import { HostIterator } from "../host/hostIterator.js";
import { isNativePromise } from "../host/promises.js";
import { hostIteratorOf, isAsyncReadable } from "../host/protection.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../types.js";
import { AsyncCursor } from "./async/cursor.js";
import { HostCursor } from "./async/hostCursor.js";
import { closeNeverRead } from "./async/neverReadCursor.js";
import { PromisedCursor } from "./async/promisedCursor.js";
import { AsyncIteratorCursor, AwaitingCursor, RefusedCursor } from "./async/sources.js";
import { noteClosed, noteClosing, Start } from "./failedStart.js";
import { closeAndThrow, Cursor } from "./sync/cursor.js";
import { ArrayCursor, IteratorCursor } from "./sync/sources.js";

const SYNC_KINDS = "an iterable, an iterator or a record";

export function checkSource(operation: string, name: string, source: unknown): void {
  if (isIterable(source)) return;
  if (isAsyncIterable(source) || isThenable(source)) throw needsAsync(operation, name, source);
  if (!isIterator(source) && !isRecord(source)) {
    throw invalid(operation, name, SYNC_KINDS, source);
  }
}

/** Checks `source` and takes its iterator, but reads nothing. The caller now has to close it. */
export function open<S extends Source>(
  operation: string,
  source: S,
  name?: string,
): Cursor<ItemOf<S>>;
export function open(operation: string, source: Source, name = "data"): Cursor<unknown> {
  if (isPlainArray(source)) return new ArrayCursor(source);
  // An array is much quicker to read than a string's iterator, and a short copy costs little.
  if (typeof source === "string" && source.length < 100) return new ArrayCursor([...source]);
  const iterator = iteratorOf(operation, name, source);
  if (iterator instanceof Cursor) return iterator as Cursor<never>;
  return new IteratorCursor(iterator, operation, name, iterator === source && !isIterable(source));
}

/** Opens every source, or none: all are checked first, and a failure closes those already open. */
export function openAll<S extends Source>(
  operation: string,
  sources: readonly S[],
  names?: readonly string[],
): Cursor<ItemOf<S>>[] {
  for (let index = 0; index < sources.length; index++)
    if (!isIterable(sources[index]))
      checkSource(operation, inputName(index, names), sources[index]);
  const inputs = new Array<Cursor<ItemOf<S>>>(sources.length);
  let index = 0;
  let iteratorCount = 0;
  try {
    for (; index < sources.length; index++) {
      inputs[index] = open(operation, sources[index]!, inputName(index, names));
      if (!(inputs[index] instanceof ArrayCursor)) iteratorCount++;
    }
  } catch (error) {
    closeAndThrow(cursorsToClose(operation, sources, inputs, index, open), error);
  }
  return iteratorCount < 2 ? inputs : oncePerIterator(inputs);
}

/** One iterator may be several inputs, as in `zip(it, it)`. All of them get its first cursor. */
export function oncePerIterator<C extends { readonly origin: unknown }>(cursors: C[]): C[] {
  const firsts = new Map<unknown, C>();
  for (const cursor of cursors) if (!firsts.has(cursor.origin)) firsts.set(cursor.origin, cursor);
  return cursors.map((cursor) => firsts.get(cursor.origin)!);
}

const inputNames: string[] = [];

/** What an error calls an input. The first few are cached, as short calls would pay for the text. */
export function inputName(index: number, names?: readonly string[]): string {
  if (names) return names[index]!;
  return index < 8 ? (inputNames[index] ??= `inputs[${index}]`) : `inputs[${index}]`;
}

function iteratorOf(operation: string, name: string, source: Source): Iterator<unknown> {
  // Not `isIterable`: that would be a second slow look-up for every step of a short pipeline.
  const iterate = (source as Partial<Iterable<unknown>> | undefined)?.[Symbol.iterator];
  if (typeof iterate === "function") return iterate.call(source);
  checkSource(operation, name, source);
  return isIterator(source) ? source : entriesOf(source as Record<string, unknown>);
}

function* entriesOf(record: Readonly<Record<string, unknown>>): Generator<[string, unknown]> {
  for (const key of Object.keys(record)) if (Object.hasOwn(record, key)) yield [key, record[key]];
}

export function checkAsyncSource(operation: string, name: string, source: unknown): void {
  if (isIterable(source) || isAsyncReadable(source) || isThenable(source)) return;
  if (isIterator(source) || isRecord(source)) return;
  const error = invalid(operation, name, SYNC_KINDS, source);
  error.message += ". An async iterable, a stream or a promise will do too";
  if (isObject(source) && "bodyUsed" in source)
    error.message += ". To read this one, pass its .body";
  throw error;
}

/** Checks `source` and takes its iterator, but reads nothing. The caller now has to close it. */
export function openAsync<S extends AsyncSource>(
  operation: string,
  source: S,
  name?: string,
): AsyncCursor<AsyncItemOf<S>>;
export function openAsync(
  operation: string,
  source: AsyncSource,
  name = "data",
): AsyncCursor<unknown> {
  if (!isAsyncReadable(source)) return openWithoutAsyncIterator(operation, source, name);
  // This is on the stack once for each step of a stream, so all else is done in calls of its own.
  const iterator =
    hostIteratorOf(source) ?? (source as AsyncIterable<unknown>)[Symbol.asyncIterator]();
  return cursorOf(iterator, operation);
}

function cursorOf(iterator: AsyncIterator<unknown>, operation: string): AsyncCursor<unknown> {
  if (iterator instanceof RefusedCursor) {
    noteClosing(iterator.error, iterator.cleanup);
    throw iterator.error;
  }
  if (iterator instanceof AsyncCursor) return iterator as AsyncCursor<never>;
  if (iterator instanceof HostIterator) return new HostCursor(iterator, operation);
  return new AsyncIteratorCursor(iterator, operation);
}

function openWithoutAsyncIterator(
  operation: string,
  source: AsyncSource,
  name: string,
): AsyncCursor<unknown> {
  if (isThenable(source)) {
    const promise = isNativePromise(source) ? source : Promise.resolve(source);
    return new PromisedCursor(promise, (arrived) =>
      openInRun(operation, arrived as AsyncSource, name),
    );
  }
  if (isIterator(source) && !isIterable(source))
    return new AsyncIteratorCursor(source, operation, true);
  if (!isIterable(source)) checkAsyncSource(operation, name, source);
  return new AwaitingCursor(open(operation, source as Iterable<unknown>, name));
}

/**
 * `openAsync` in the midst of a run. A stream that cannot start may have a clean-up under way. It
 * then comes as a cursor that fails when it is read, so that the run waits for that clean-up.
 */
export function openInRun<S extends AsyncSource>(
  operation: string,
  source: S,
  name?: string,
): AsyncCursor<AsyncItemOf<S>> {
  const start = new Start();
  try {
    return openAsync(operation, source, name);
  } catch (error) {
    if (!start.closing) throw error;
    return new RefusedCursor(error, start.closing);
  } finally {
    start.end();
  }
}

/** Opens every source, or none: all are checked first, and a failure closes those already open. */
export function openAllAsync<S extends AsyncSource>(
  operation: string,
  sources: readonly S[],
  names?: readonly string[],
): AsyncCursor<AsyncItemOf<S>>[] {
  for (let index = 0; index < sources.length; index++)
    checkAsyncSource(operation, inputName(index, names), sources[index]);
  const inputs: AsyncCursor<AsyncItemOf<S>>[] = [];
  try {
    while (inputs.length < sources.length)
      inputs.push(openAsync(operation, sources[inputs.length]!, inputName(inputs.length, names)));
  } catch (error) {
    noteClosing(
      error,
      closeNeverRead(cursorsToClose(operation, sources, inputs, inputs.length, openAsync)),
    );
    throw error;
  }
  return oncePerIterator(inputs);
}

/** What is open when the source at `failed` cannot be opened: those before it, and later iterators. */
function cursorsToClose<S, C extends { readonly origin: unknown }>(
  operation: string,
  sources: readonly S[],
  opened: readonly C[],
  failed: number,
  openOne: (operation: string, source: S) => C,
): C[] {
  const toClose = sources.filter(
    (source, at) => at < failed || (at > failed && isIterator(source)),
  );
  noteClosed(toClose);
  return oncePerIterator(toClose.map((source, at) => opened[at] ?? openOne(operation, source)));
}
