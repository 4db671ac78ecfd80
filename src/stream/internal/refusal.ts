// A run that cannot start, as for a bad argument, still owes each `finalize` its call.
import { ignoreError } from "../../core/arguments/errors.js";
import { failedStartOf, noteClosed } from "../../core/engine/failedStart.js";
import { leftToClose, partsOf } from "../../core/engine/recipe.js";
import { openUnread, openUnreadAsync } from "../../core/engine/unread.js";
import { isObject } from "../../core/guards.js";

/** Closes the source of each `finalize` in `streams`, and calls it back with `error`. */
export function finalizeRefused(streams: readonly unknown[], error: unknown): void {
  for (const finalizer of openUnread(finalizersOf(streams, error)).reverse()) {
    try {
      finalizer.throw(error);
    } catch {
      // That is `error` again, which the caller throws.
    }
  }
}

/** Never rejects. It also waits for what an earlier step has begun to close for this error. */
export function finalizeRefusedAsync(
  streams: readonly unknown[],
  error: unknown,
): Promise<unknown> {
  const finalizers = openUnreadAsync(finalizersOf(streams, error)).reverse();
  const failedStart = failedStartOf(error);
  let closing = failedStart.closing ?? Promise.resolve();
  for (const finalizer of finalizers)
    closing = closing.then(() => finalizer.throw(error)).catch(ignoreError);
  return (failedStart.closing = closing);
}

function finalizersOf(streams: readonly unknown[], error: unknown): unknown[] {
  if (!isObject(error)) return [];
  const closed = partsOf(failedStartOf(error).closed);
  const finalizers = leftToClose(streams, closed, "none");
  noteClosed(error, [...closed]);
  return finalizers;
}
