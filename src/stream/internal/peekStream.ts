import type { AsyncCursor } from "../../core/engine/async/cursor.js";
import { openAsync } from "../../core/engine/async/open.js";
import { runBody, runBodyAsync } from "../../core/engine/body.js";
import { checkFunction } from "../../core/arguments/checks.js";
import { isEnd, type End } from "../../core/engine/markers.js";
import type { Cursor } from "../../core/engine/sync/cursor.js";
import { open } from "../../core/engine/sync/open.js";
import type { SettledIterable } from "../../core/types.js";

/**
 * A place in the record of what was read. Links point forward only, so the record behind the main
 * run is garbage as soon as the callback lets go of its stream.
 */
interface Link<Read> {
  /** Repeats the read at this place, error and all. */
  read?: Read;
  next?: Link<Read>;
}

/** Passes `data` on, after handing `callback` a stream that replays it from the start. */
export function peekStream<T, Items>(
  data: Iterable<T>,
  callback: (items: Items) => unknown,
  wrap: (run: () => Iterable<T>) => Items,
): Generator<T, void> {
  checkFunction("Stream.peekStream", "callback", callback);
  const input = open("Stream.peekStream", data);
  const announce = (start: Link<() => T | End>) => callback(wrap(() => replay(input, start)));
  return runBody([input], replay(input, {}, announce));
}

export function peekStreamAsync<T, Items>(
  data: SettledIterable<T>,
  callback: (items: Items) => unknown,
  wrap: (run: () => SettledIterable<T>) => Items,
): AsyncGenerator<T, void> {
  checkFunction("AsyncStream.peekStream", "callback", callback);
  const input = openAsync("AsyncStream.peekStream", data);
  const announce = (start: Link<Promise<T | End>>) =>
    callback(wrap(() => replayAsync(input, start)));
  return runBodyAsync([input], replayAsync(input, {}, announce));
}

function* replay<T>(
  input: Cursor<T>,
  link: Link<() => T | End>,
  announce?: (start: typeof link) => unknown,
): Generator<T, void> {
  announce?.(link);
  for (; ; link = link.next ??= {}) {
    const item = (link.read ??= recordRead(input))();
    if (isEnd(item)) return;
    yield item;
  }
}

async function* replayAsync<T>(
  input: AsyncCursor<T>,
  link: Link<Promise<T | End>>,
  announce?: (start: typeof link) => unknown,
): AsyncGenerator<T, void> {
  await announce?.(link);
  for (; ; link = link.next ??= {}) {
    const item = await (link.read ??= input.read());
    if (isEnd(item)) return;
    yield item;
  }
}

function recordRead<T>(input: Cursor<T>): () => T | End {
  try {
    const item = input.pull();
    return () => item;
  } catch (error) {
    return () => input.throw(error);
  }
}
