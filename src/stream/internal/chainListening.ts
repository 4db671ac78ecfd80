import { openChainAsync } from "../../core/engine/chainCursor.js";
import { noteClosed } from "../../core/engine/failedStart.js";
import { checkAsyncSource, inputName, openAsync } from "../../core/engine/open.js";
import type { AsyncSource } from "../../core/types.js";

const OPERATION = "multi.chainAsync";

/** Opens `events` before its turn, so that it listens while the inputs before it are read. */
export function chainListening(
  before: unknown[],
  events: AsyncSource,
): AsyncGenerator<unknown, void> {
  before.forEach((source, index) => checkAsyncSource(OPERATION, inputName(index), source));
  const listening = openAsync(OPERATION, events);
  try {
    return openChainAsync(OPERATION, [...(before as AsyncSource[]), listening]);
  } catch (error) {
    // The chain has closed the cursor, but does not know which stream that came from.
    noteClosed([events]);
    throw error;
  }
}
