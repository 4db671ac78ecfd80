import { ignoreError } from "../../arguments/errors.js";
import { isIterable, isIterator, isThenable } from "../../guards.js";
import { hostIteratorOf, isAsyncReadable } from "../../host/protection.js";
import type { AsyncItemOf, AsyncSource } from "../../types.js";
import { noteClosed, noteClosing } from "../failedStart.js";
import { checkSource, inputName, oncePerIterator, open } from "../sync/open.js";
import { closeAllAsync } from "./closing.js";
import { AsyncCursor } from "./cursor.js";
import { AsyncIteratorCursor, AwaitingCursor, PromisedCursor, RefusedCursor } from "./sources.js";

export function checkAsyncSource(operation: string, name: string, source: unknown): void {
  if (!isAsyncReadable(source) && !isThenable(source)) checkSource(operation, name, source);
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
  if (isAsyncReadable(source)) {
    const iterator =
      hostIteratorOf(source) ?? (source as AsyncIterable<unknown>)[Symbol.asyncIterator]();
    if (iterator instanceof RefusedCursor) throw iterator.error;
    if (iterator instanceof AsyncCursor) return iterator as AsyncCursor<never>;
    return new AsyncIteratorCursor(iterator, operation);
  }
  if (isThenable(source)) {
    const arrival = Promise.resolve(source as PromiseLike<AsyncSource>);
    return new PromisedCursor(arrival.then((arrived) => openAsync(operation, arrived, name)));
  }
  if (isIterator(source) && !isIterable(source))
    return new AsyncIteratorCursor(source, operation, true);
  return new AwaitingCursor(open(operation, source as Iterable<unknown>, name));
}

/** Opens every source, or none: all are checked first, and a failure closes those already open. */
export function openAllAsync<S extends AsyncSource>(
  operation: string,
  sources: readonly S[],
  nameAt: (index: number) => string = inputName,
): AsyncCursor<AsyncItemOf<S>>[] {
  for (const [index, source] of sources.entries()) {
    checkAsyncSource(operation, nameAt(index), source);
  }
  const inputs: AsyncCursor<AsyncItemOf<S>>[] = [];
  try {
    for (const source of sources) inputs.push(openAsync(operation, source, nameAt(inputs.length)));
  } catch (error) {
    // An iterator is open from birth, so those not yet reached need closing too.
    const { length } = inputs;
    const toClose = sources.filter(
      (source, at) => at < length || (at > length && isIterator(source)),
    );
    const cursors = toClose.map((source, at) => inputs[at] ?? openAsync(operation, source));
    noteClosed(error, toClose);
    noteClosing(error, closeAllAsync(oncePerIterator(cursors)).catch(ignoreError));
    throw error;
  }
  return oncePerIterator(inputs);
}
