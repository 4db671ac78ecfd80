import { isOwnAbort } from "../../host/abortSignals.js";

interface Closable {
  readonly isWaiting: boolean;
  close(reason: unknown): Promise<void>;
}

/**
 * Closes last to first, all of them whatever happens. The first error is the one thrown.
 *
 * Each input is closed before the next is asked to, unless a read is pending: its source may
 * answer late or never, and must neither hold up the others nor be held up by them.
 */
export async function closeAllAsync(inputs: readonly Closable[], reason?: unknown): Promise<void> {
  const allAtOnce = inputs.length > 1 && inputs.some((input) => input.isWaiting);
  const errors: unknown[] = [];
  const closings: Promise<unknown>[] = [];
  for (const input of [...inputs].reverse()) {
    const closing = input.close(reason).catch((error) => isOwnAbort(error) || errors.push(error));
    if (allAtOnce) closings.push(closing);
    else await closing;
  }
  for (const closing of closings) await closing;
  if (errors.length > 0) throw errors[0];
}
