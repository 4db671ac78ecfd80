// A run that cannot start, as for a bad argument, still owes each `finalize` its call.
import type { Failure } from "../../core/arguments/errors.js";
import { closeNeverRead } from "../../core/engine/async/neverReadCursor.js";
import { RefusedCursor } from "../../core/engine/async/sources.js";
import { Start } from "../../core/engine/failedStart.js";
import { open, openAsync } from "../../core/engine/open.js";
import { hasFinalizer, leftToClose, partsOf, type Finalizer } from "../../core/engine/recipe.js";
import { asyncCloserOf, closerOf } from "../../core/engine/unread.js";
import type { SettledIterable } from "../../core/types.js";
import { finalize, finalizeAsync } from "../../single/finalize.js";
import type { Ending } from "../../single/internal/ending.js";

/** Ends a `start` that failed: closes the source of each `finalize` in `streams`, and calls it back. */
function finalizeRefused(streams: readonly unknown[], error: unknown, start: Start): void {
  start.end();
  try {
    closerOf(finalizersOf(streams, error, start)).close();
  } catch {
    // The original error wins over one from closing.
  }
  start.reportFailure();
}

/** Never rejects. It also waits for what an earlier step of this start has begun to close. */
export function finalizeRefusedAsync(
  streams: readonly unknown[],
  error: unknown,
  start: Start,
): Promise<unknown> {
  start.end();
  const finalizers = finalizersOf(streams, error, start);
  const close = () => closeNeverRead([asyncCloserOf(finalizers)]);
  if (finalizers.length > 0) start.closing = start.closing?.then(close) ?? close();
  start.reportFailure();
  return start.closing ?? Promise.resolve();
}

/** Starts a run of a stream that has a `finalize`. */
export function startFinalized<T>(
  stream: unknown,
  operation: (input: never) => Generator<T, void>,
  input: never,
): Generator<T, void> {
  const start = new Start();
  try {
    return operation(input);
  } catch (error) {
    finalizeRefused([stream], error, start);
    throw error;
  } finally {
    start.end();
  }
}

export function startFinalizedAsync<T>(
  stream: unknown,
  operation: (input: never) => AsyncGenerator<T, void>,
  input: never,
): AsyncGenerator<T, void> {
  const start = new Start();
  try {
    return operation(input);
  } catch (error) {
    return new RefusedCursor(error, finalizeRefusedAsync([stream], error, start));
  } finally {
    start.end();
  }
}

/** Calls an operation that has one result, and that may refuse an argument before it opens `items`. */
export function runTerminal<T, R>(
  items: Iterable<T>,
  operation: (items: Iterable<T>) => R,
  others: readonly unknown[] = [],
): R {
  if (!hasFinalizer(items) && !others.some(hasFinalizer)) return operation(items);
  let hasStarted = false;
  const openItems = () => {
    const input = open("Stream.of", items);
    hasStarted = true;
    start.end();
    return input;
  };
  const start = new Start();
  try {
    return operation({ [Symbol.iterator]: openItems });
  } catch (error) {
    if (!hasStarted) finalizeRefused([items, ...others], error, start);
    throw error;
  } finally {
    start.end();
  }
}

export function runTerminalAsync<T, R>(
  items: SettledIterable<T>,
  operation: (items: SettledIterable<T>) => Promise<R>,
  others: readonly unknown[] = [],
): Promise<R> {
  if (!hasFinalizer(items) && !others.some(hasFinalizer)) return operation(items);
  let hasStarted = false;
  const openItems = () => {
    const input = openAsync("AsyncStream.of", items);
    hasStarted = true;
    return input;
  };
  const start = new Start();
  try {
    return operation({ [Symbol.asyncIterator]: openItems }).catch(async (error: unknown) => {
      await (hasStarted ? start.closing : finalizeRefusedAsync([items, ...others], error, start));
      throw error;
    });
  } finally {
    start.end();
  }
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

function finalizersOf(streams: readonly unknown[], error: unknown, start: Start): unknown[] {
  const closed = (start.closed ??= new Set());
  if (!isStackOverflow(error)) return leftToClose(streams, closed, "none", { error });
  // Only the outermost step has room on the stack, and only if it does not nest the finalizers.
  if (start.isNested) return [];
  return leftToClose([...partsOf(streams)].reverse(), closed, "none", { error }).reverse();
}

/** As V8 and JavaScriptCore word it, and SpiderMonkey. */
function isStackOverflow(error: unknown): boolean {
  const message = (error as Partial<Error> | undefined)?.message;
  return (
    typeof message === "string" && /^(Maximum call stack size|too much recursion)/.test(message)
  );
}
