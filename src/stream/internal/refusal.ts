// A run that cannot start, as for a bad argument, still owes each `finalize` its call.
import { ignoreError, type Failure } from "../../core/arguments/errors.js";
import {
  closedAfter,
  closingAfter,
  noteClosed,
  noteClosing,
} from "../../core/engine/failedStart.js";
import { open, openAsync } from "../../core/engine/open.js";
import { hasFinalizer, leftToClose, partsOf, type Finalizer } from "../../core/engine/recipe.js";
import { asyncCloserOf, closerOf } from "../../core/engine/unread.js";
import { isObject } from "../../core/guards.js";
import type { SettledIterable } from "../../core/types.js";
import { finalize, finalizeAsync } from "../../single/finalize.js";
import type { Ending } from "../../single/internal/ending.js";

/** Closes the source of each `finalize` in `streams`, and calls it back with `error`. */
export function finalizeRefused(streams: readonly unknown[], error: unknown): void {
  try {
    closerOf(finalizersOf(streams, error)).close();
  } catch {
    // The original error wins over one from closing.
  }
}

/** Never rejects. It also waits for what an earlier step has begun to close for this error. */
export function finalizeRefusedAsync(
  streams: readonly unknown[],
  error: unknown,
): Promise<unknown> {
  const closer = asyncCloserOf(finalizersOf(streams, error));
  const earlier = closingAfter.get(error as object);
  const closing = (earlier?.then(() => closer.close()) ?? closer.close()).catch(ignoreError);
  noteClosing(error, closing);
  return closing;
}

/** Calls an operation that has one result, and that may refuse an argument before it opens `items`. */
export function runTerminal<T, R>(
  items: Iterable<T>,
  operation: (items: Iterable<T>) => R,
  others: readonly unknown[] = [],
): R {
  if (!hasFinalizer(items) && !others.some(hasFinalizer)) return operation(items);
  let hasStarted = false;
  const start = () => {
    const input = open("Stream.of", items);
    hasStarted = true;
    return input;
  };
  try {
    return operation({ [Symbol.iterator]: start });
  } catch (error) {
    if (!hasStarted) finalizeRefused([items, ...others], error);
    throw error;
  }
}

export function runTerminalAsync<T, R>(
  items: SettledIterable<T>,
  operation: (items: SettledIterable<T>) => Promise<R>,
  others: readonly unknown[] = [],
): Promise<R> {
  if (!hasFinalizer(items) && !others.some(hasFinalizer)) return operation(items);
  let hasStarted = false;
  const start = () => {
    const input = openAsync("AsyncStream.of", items);
    hasStarted = true;
    return input;
  };
  return operation({ [Symbol.asyncIterator]: start }).catch(async (error: unknown) => {
    if (!hasStarted) await finalizeRefusedAsync([items, ...others], error);
    throw error;
  });
}

type EndingCallback = (ending: Ending) => unknown;

export function finalizerOf(callback: EndingCallback): Finalizer | undefined {
  if (typeof callback !== "function") return undefined;
  return (sources, failure) => finalize(closerOf(sources), reporting(callback, failure));
}

export function asyncFinalizerOf(callback: EndingCallback): Finalizer | undefined {
  if (typeof callback !== "function") return undefined;
  return (sources, failure) => finalizeAsync(asyncCloserOf(sources), reporting(callback, failure));
}

function reporting(callback: EndingCallback, failure: Failure | undefined): EndingCallback {
  return failure ? () => callback({ outcome: "error", ...failure }) : callback;
}

function finalizersOf(streams: readonly unknown[], error: unknown): unknown[] {
  if (!isObject(error)) return [];
  const closed = partsOf(closedAfter.get(error) ?? []);
  const finalizers = leftToClose(streams, closed, "none", { error });
  noteClosed(error, [...closed]);
  return finalizers;
}
