// Cursors for sources that are to be closed without having been read.
import { hasTag, isAsyncIterable, isAsyncSequence, isIterator, isThenable } from "../guards.js";
import type { AsyncSource, Source } from "../types.js";
import { AsyncCursor } from "./async/cursor.js";
import { HostCursor } from "./async/hostCursor.js";
import { AsyncIteratorCursor } from "./async/sources.js";
import { END, type End } from "./markers.js";
import { MultiInputCursor } from "./multiStep.js";
import { open, openAsync } from "./open.js";
import { Cursor } from "./sync/cursor.js";
import { IteratorCursor } from "./sync/sources.js";

/** A cursor for each of `sources` that can be opened at all. */
export function openUnread(sources: readonly unknown[]): Cursor<unknown>[] {
  return openEach(sources, (source) => {
    if (isAsyncIterable(source)) return [];
    if (source instanceof Cursor) return [source as Cursor<unknown>];
    return [isIterator(source) ? new IteratorCursor(source, "", "") : open("", source as Source)];
  });
}

export function openUnreadAsync(sources: readonly unknown[]): AsyncCursor<unknown>[] {
  return openEach(sources, (source) => {
    // A thenable that is no promise, such as a query builder, has not started, and must not.
    if (isThenable(source) && !hasTag(source, "Promise") && !isAsyncSequence(source)) return [];
    if (source instanceof AsyncCursor) return [source as AsyncCursor<unknown>];
    if (isIterator(source)) return [new AsyncIteratorCursor(source, "")];
    const cursor = openAsync("", source as AsyncSource);
    if (cursor instanceof HostCursor) cursor.isUnneeded = true;
    return [cursor];
  });
}

/** A cursor without items, which closes `sources` when it is closed. */
export function closerOf(sources: readonly unknown[]): Cursor<never> {
  return new MultiInputCursor(openUnread(sources), () => undefined) as Cursor<never>;
}

export function asyncCloserOf(sources: readonly unknown[]): AsyncCursor<never> {
  return new AsyncCloserCursor(openUnreadAsync(sources));
}

function openEach<C>(sources: readonly unknown[], openOne: (source: unknown) => C[]): C[] {
  return sources.flatMap((source) => {
    try {
      return openOne(source);
    } catch {
      // What is no source, or cannot be opened, has nothing to close.
      return [];
    }
  });
}

class AsyncCloserCursor extends AsyncCursor<never> {
  /** Nothing is read here, so its turn to close can wait. */
  override get isWaiting(): boolean {
    return this.closed && super.isWaiting;
  }

  protected advance(): End {
    return END;
  }
}
