import { ignoreError } from "../arguments/errors.js";
import { isPlainArray } from "../guards.js";
import { protectEagerly, setDemand } from "../host/protection.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../types.js";
import { AsyncCursor } from "./async/cursor.js";
import { isWait, type Outcome } from "./async/wait.js";
import { noteClosed, noteClosing } from "./failedStart.js";
import { END, isEnd, SKIP, type End } from "./markers.js";
import { checkAsyncSource, checkSource, inputName, open, openAsync } from "./open.js";
import { NestedSourceCursor } from "./nestedSourceCursor.js";
import { leftToClose, partsOf } from "./recipe.js";
import type { Cursor } from "./sync/cursor.js";
import { ArrayCursor } from "./sync/sources.js";
import { openUnread, openUnreadAsync } from "./unread.js";

/** How many values are safe to spread into a call. */
const MOST_ARGUMENTS = 1000;

/** Checks all of `sources`, and opens the first. */
export function openChain(operation: string, sources: Source[]): Cursor<unknown> {
  sources.forEach((source, index) => checkSource(operation, inputName(index), source));
  return new ChainCursor(operation, sources, sources);
}

export function openChainAsync(operation: string, sources: AsyncSource[]): AsyncCursor<unknown> {
  sources.forEach((source, index) => checkAsyncSource(operation, inputName(index), source));
  sources.forEach(protectEagerly);
  return new AsyncChainCursor(operation, sources, sources);
}

/**
 * Reads a list of sources, or a cursor of them, one after another. The first of a list is opened at
 * once, and every other source when it is due.
 */
export class ChainCursor<S extends Source> extends NestedSourceCursor<ItemOf<S>> {
  protected closed = false;
  protected readonly inputs: Cursor<unknown>[];
  private current: Cursor<ItemOf<S>> | undefined = undefined;
  private reached = 0;

  /** @param known Those of the sources that can be seen before their turn. */
  constructor(
    private readonly operation: string,
    private readonly sources: S[] | Cursor<S>,
    private readonly known: readonly unknown[] = [],
  ) {
    super();
    this.inputs = Array.isArray(sources) ? [] : [sources];
    try {
      if (Array.isArray(sources) && sources.length > 0) this.reach(sources[0]!);
    } catch (error) {
      noteClosed(error, known.slice(1));
      this.throw(error);
    }
  }

  pull(): ItemOf<S> | End {
    for (;;) {
      const item = this.current ? this.current.pull() : END;
      if (!isEnd(item) || this.closed) return item;
      const { sources } = this;
      const source = Array.isArray(sources) ? (sources[this.reached] ?? END) : sources.pull();
      if (isEnd(source)) return END;
      this.reach(source);
    }
  }

  override pullAll(): ItemOf<S>[] | undefined {
    const { sources, current } = this;
    if (!Array.isArray(sources) || sources.length > MOST_ARGUMENTS) return undefined;
    if (this.reached > 1 || !(current instanceof ArrayCursor) || this.closed) return undefined;
    if (!sources.every(isPlainArray) || current.index > 0) return undefined;
    const items = ([] as ItemOf<S>[]).concat(...(sources as never[]));
    // A getter may have changed an array meanwhile.
    const length = sources.reduce((sum, source) => sum + (source as unknown[]).length, 0);
    if (items.length !== length) return undefined;
    // `concat` keeps holes, where a loop meets `undefined`.
    return items.includes(undefined as never) ? [...items] : items;
  }

  protected override release(): void {
    for (const input of openUnread(unreachedOf(this.sources, this.known, this.reached)))
      this.inputs.push(input);
    super.release();
  }

  private reach(source: S): void {
    if (this.current) this.inputs.pop();
    this.current = this.own(open(this.operation, source, nameAt(this.sources, this.reached++)));
  }
}

export class AsyncChainCursor<S extends AsyncSource> extends AsyncCursor<AsyncItemOf<S>> {
  private current: AsyncCursor<AsyncItemOf<S>> | undefined = undefined;
  private reached = 0;

  /** @param known Those of the sources that can be seen before their turn. */
  constructor(
    private readonly operation: string,
    private readonly sources: S[] | AsyncCursor<S>,
    private readonly known: readonly unknown[] = [],
  ) {
    super(Array.isArray(sources) ? [] : [sources]);
    try {
      if (Array.isArray(sources) && sources.length > 0) this.reach(sources[0]!);
    } catch (error) {
      noteClosed(error, known.slice(1));
      noteClosing(error, this.close().catch(ignoreError));
      throw error;
    }
  }

  override get isWaiting(): boolean {
    if (super.isWaiting) return true;
    const unreached = Array.isArray(this.sources) ? partsOf(this.known.slice(this.reached)) : [];
    return [...unreached].some((part) => part instanceof AsyncCursor && part.isWaiting);
  }

  protected override expectRead(): void {
    for (const part of partsOf(this.known)) {
      if (part instanceof AsyncCursor) part.startRun();
      else setDemand(part, "expected");
    }
  }

  protected advance(): Outcome<AsyncItemOf<S>> {
    const item = this.current ? this.current.pull() : END;
    if (!isEnd(item)) return item;
    const { sources } = this;
    const source = Array.isArray(sources) ? (sources[this.reached] ?? END) : sources.pull();
    if (isWait(source) || isEnd(source)) return source;
    this.reach(source);
    return SKIP;
  }

  protected override release(): Promise<void> {
    const { sources, known, reached } = this;
    for (const input of openUnreadAsync(unreachedOf(sources, known, reached)))
      this.owned.push(input);
    if (reached < known.length) {
      // The source of a stream stays protected, as that stream may still be run.
      const opened = partsOf(known.slice(0, reached));
      const given = new Set(known);
      for (const part of partsOf(known.slice(reached)))
        if (!opened.has(part)) setDemand(part, given.has(part) ? "none" : "unknown");
    }
    return super.release();
  }

  private reach(source: S): void {
    if (this.current) this.removeEndedInput();
    this.current = openAsync(this.operation, source, nameAt(this.sources, this.reached++));
    this.owned.push(this.current);
  }
}

function nameAt(sources: unknown, index: number): string {
  return Array.isArray(sources) ? inputName(index) : `sources[${index}]`;
}

/**
 * What there is to close for the sources whose turn never came. An iterator that is an argument is
 * open from birth, but the items of a source are not ours until they are reached.
 */
function unreachedOf(sources: unknown, known: readonly unknown[], reached: number): unknown[] {
  if (reached >= known.length) return [];
  const extent = Array.isArray(sources) ? "iterators" : "none";
  return leftToClose(known.slice(reached), partsOf(known.slice(0, reached)), extent);
}
