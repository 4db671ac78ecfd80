// A run that cannot start, as for a bad argument, still owes each `finalize` its call.
import { ignoreError, type Failure } from "../../core/arguments/errors.js";
import { failedStartOf, noteClosed } from "../../core/engine/failedStart.js";
import { leftToClose, partsOf } from "../../core/engine/recipe.js";
import { asyncCloserOf, closerOf } from "../../core/engine/unread.js";
import { isObject } from "../../core/guards.js";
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
  const failedStart = failedStartOf(error);
  const closing = failedStart.closing?.then(() => closer.close()) ?? closer.close();
  return (failedStart.closing = closing.catch(ignoreError));
}

/** The `callback` of a `finalize` that was never opened, which hears of `failure` if there is one. */
export function reporting(
  callback: (ending: Ending) => unknown,
  failure: Failure | undefined,
): (ending: Ending) => unknown {
  return failure ? () => callback({ outcome: "error", ...failure }) : callback;
}

function finalizersOf(streams: readonly unknown[], error: unknown): unknown[] {
  if (!isObject(error)) return [];
  const closed = partsOf(failedStartOf(error).closed);
  const finalizers = leftToClose(streams, closed, "none", { error });
  noteClosed(error, [...closed]);
  return finalizers;
}
