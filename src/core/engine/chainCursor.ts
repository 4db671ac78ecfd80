import { ignoreError } from "../arguments/errors.js";
import { isIterator, isPlainArray } from "../guards.js";
import { handBack, handOver } from "../host/handOver.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../types.js";
import { AsyncCursor } from "./async/cursor.js";
import { checkAsyncSource, openAsync } from "./async/open.js";
import { AsyncIteratorCursor } from "./async/sources.js";
import type { Outcome } from "./async/suspension.js";
import { isWait } from "./async/wait.js";
import { END, isEnd, SKIP, type End } from "./markers.js";
import type { Cursor } from "./sync/cursor.js";
import { checkSource, inputName, open } from "./sync/open.js";
import { OpeningCursor } from "./sync/openingCursor.js";
import { ArrayCursor, IteratorCursor, withoutHoles } from "./sync/sources.js";

/** How many values are safe to spread into a call. */
const MOST_ARGUMENTS = 1000;

/** Checks all of `sources`, and opens the first. */
export function openChain(operation: string, sources: Source[]): Cursor<unknown> {
  sources.forEach((source, index) => checkSource(operation, inputName(index), source));
  return new ChainCursor(operation, sources);
}

export function openChainAsync(operation: string, sources: AsyncSource[]): AsyncCursor<unknown> {
  sources.forEach((source, index) => checkAsyncSource(operation, inputName(index), source));
  return new AsyncChainCursor(operation, sources, sources);
}

/**
 * Reads a list of sources, or a cursor of them, one after another. The first of a list is opened at
 * once, and every other source when it is due.
 */
export class ChainCursor<S extends Source> extends OpeningCursor<ItemOf<S>> {
  private current: Cursor<ItemOf<S>> | undefined = undefined;
  private reached = 0;

  constructor(
    private readonly operation: string,
    private readonly sources: S[] | Cursor<S>,
  ) {
    super(Array.isArray(sources) ? [] : [sources]);
    try {
      if (Array.isArray(sources) && sources.length > 0) this.reach(sources[0]!);
    } catch (error) {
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
    if (!sources.every(isPlainArray) || current.unreadCount !== (sources[0] as unknown[]).length)
      return undefined;
    const items = ([] as ItemOf<S>[]).concat(...(sources as never[]));
    // A getter may have changed an array meanwhile.
    const length = sources.reduce((sum, source) => sum + (source as unknown[]).length, 0);
    return items.length === length ? withoutHoles(items) : undefined;
  }

  protected override release(): void {
    for (const iterator of iteratorsFrom(this.sources, this.reached)) {
      this.opened.push(new IteratorCursor(iterator, this.operation, "inputs"));
    }
    super.release();
  }

  private reach(source: S): void {
    if (this.current) this.opened.pop();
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
    known.forEach(handOver);
    try {
      if (Array.isArray(sources) && sources.length > 0) this.reach(sources[0]!);
    } catch (error) {
      this.close().catch(ignoreError);
      throw error;
    }
  }

  override get isWaiting(): boolean {
    return super.isWaiting || this.unreached().some((input) => input.isWaiting);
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
    for (const input of this.unreached()) this.owned.push(input);
    const reached = new Set(this.known.slice(0, this.reached));
    for (const source of this.known) if (!reached.has(source)) handBack(source);
    return super.release();
  }

  private reach(source: S): void {
    if (this.current) this.owned.pop();
    this.current = openAsync(this.operation, source, nameAt(this.sources, this.reached++));
    this.owned.push(this.current);
  }

  private unreached(): AsyncCursor<unknown>[] {
    return iteratorsFrom(this.sources, this.reached).map((iterator) =>
      iterator instanceof AsyncCursor
        ? (iterator as AsyncCursor<unknown>)
        : new AsyncIteratorCursor(iterator, this.operation),
    );
  }
}

function nameAt(sources: unknown, index: number): string {
  return Array.isArray(sources) ? inputName(index) : `sources[${index}]`;
}

/** An iterator is open from birth, so one in a list needs closing, once, if no turn of its comes. */
function iteratorsFrom(sources: unknown, start: number): Iterator<unknown>[] {
  if (!Array.isArray(sources)) return [];
  const unreached = new Set(sources.slice(start).filter(isIterator));
  for (const source of sources.slice(0, start)) unreached.delete(source as Iterator<unknown>);
  return [...unreached];
}
