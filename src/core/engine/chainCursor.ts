import { isIterator, isPlainArray } from "../guards.js";
import { protectEagerly, setDemand } from "../host/protection.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../types.js";
import { AsyncCursor, type WorkLeft } from "./async/cursor.js";
import { removeEndedInput, skipToDelegate } from "./async/leftOver.js";
import { closeNeverRead, NeverReadCursor } from "./async/neverReadCursor.js";
import { isWait, type Outcome } from "./async/wait.js";
import { noteClosed, noteClosing } from "./failedStart.js";
import { END, isEnd, SKIP, type End } from "./markers.js";
import { NestedSourceCursor } from "./nestedSourceCursor.js";
import { checkAsyncSource, checkSource, inputName, open, openAsync, openInRun } from "./open.js";
import { leftToClose, partsOf, streamsToFinalize } from "./recipe.js";
import { toResult } from "./results.js";
import type { Cursor } from "./sync/cursor.js";
import { ArrayCursor } from "./sync/sources.js";
import { openUnread, openUnreadAsync } from "./unread.js";

/** How many values are safe to spread into a call. */
const MOST_ARGUMENTS = 1000;

/** Checks all of `sources`, and opens the first. */
export function openChain<S extends Source>(operation: string, sources: S[]): Cursor<ItemOf<S>> {
  sources.forEach((source, index) => checkSource(operation, inputName(index), source));
  return new ChainCursor(operation, sources);
}

export function openChainAsync<S extends AsyncSource>(
  operation: string,
  sources: S[],
): AsyncCursor<AsyncItemOf<S>> {
  sources.forEach((source, index) => checkAsyncSource(operation, inputName(index), source));
  sources.forEach(protectEagerly);
  return new AsyncChainCursor(operation, sources);
}

/** Reads one source after another. The first of a list is opened at once, every other when it is due. */
export class ChainCursor<S extends Source> extends NestedSourceCursor<ItemOf<S>> {
  private current: Cursor<ItemOf<S>> | undefined = undefined;
  private isCurrentNested = false;
  private reached = 0;

  /** @param outer If given, it yields the sources, and `list` has only those that can be seen ahead. */
  constructor(
    private readonly operation: string,
    private readonly list: readonly S[],
    private readonly outer?: Cursor<S>,
  ) {
    super(outer ? [outer] : []);
    try {
      if (!outer && list.length > 0) this.reach(list[0]!);
    } catch (error) {
      noteClosed(list.slice(1));
      this.throw(error);
    }
  }

  override get delegate(): Cursor<ItemOf<S>> | undefined {
    return !this.outer && this.reached === this.list.length ? this.current : undefined;
  }

  pull(): ItemOf<S> | End {
    for (;;) {
      if (this.isCurrentNested && this.current && !this.closed)
        this.current = this.skipToDelegate();
      const item = this.current ? this.current.pull() : END;
      if (!isEnd(item) || this.closed) return item;
      const source = this.outer ? this.outer.pull() : (this.list[this.reached] ?? END);
      if (isEnd(source)) return END;
      this.reach(source);
    }
  }

  override next(): IteratorResult<ItemOf<S>, void> {
    let item;
    try {
      item = this.pull();
    } catch (error) {
      this.throw(error);
    }
    return toResult(item);
  }

  /** Unread arrays are joined in one call. */
  override pullAll(): ItemOf<S>[] | undefined {
    const { list, current } = this;
    if (this.outer || list.length > MOST_ARGUMENTS || !list.every(isPlainArray)) return undefined;
    if (this.closed || this.reached > 1 || !(current instanceof ArrayCursor) || current.index > 0)
      return undefined;
    const items = ([] as ItemOf<S>[]).concat(...(list as never[]));
    // A getter may have changed an array meanwhile.
    const length = list.reduce((sum, source) => sum + (source as unknown[]).length, 0);
    if (items.length !== length) return undefined;
    // `concat` keeps holes, where a loop meets `undefined`.
    return items.includes(undefined as never) ? [...items] : items;
  }

  protected override release(): void {
    for (const input of openUnread(unreachedOf(this.list, this.reached, this.outer)))
      this.inputs.push(input);
    super.release();
  }

  private reach(source: S): void {
    if (this.current) this.inputs.pop();
    this.current = undefined;
    this.current = this.own(open(this.operation, source, nameAt(this.reached++, this.outer)));
    this.isCurrentNested = this.current instanceof NestedSourceCursor;
  }
}

export class AsyncChainCursor<S extends AsyncSource> extends AsyncCursor<AsyncItemOf<S>> {
  private current: AsyncCursor<AsyncItemOf<S>> | undefined = undefined;
  private reached = 0;

  constructor(
    private readonly operation: string,
    private readonly list: readonly S[],
    private readonly outer?: AsyncCursor<S>,
  ) {
    super(outer ? [outer] : []);
    try {
      if (!outer && list.length > 0) this.reach(list[0]!, openAsync);
    } catch (error) {
      noteClosed(list.slice(1));
      noteClosing(error, closeNeverRead([this]));
      throw error;
    }
  }

  override get isWaiting(): boolean {
    if (super.isWaiting) return true;
    const unreached = this.outer ? [] : partsOf(this.list.slice(this.reached));
    return [...unreached].some((part) => part instanceof AsyncCursor && part.isWaiting);
  }

  override get workLeft(): WorkLeft {
    return this.reached < this.list.length ? "unstarted" : super.workLeft;
  }

  protected override expectRead(): void {
    for (const part of partsOf(withoutArrays(this.list))) {
      if (part instanceof AsyncCursor) part.startRun();
      else setDemand(part, "expected");
    }
  }

  override delegate(): AsyncCursor<AsyncItemOf<S>> | undefined {
    return !this.outer && this.reached === this.list.length ? this.current : undefined;
  }

  protected advance(): Outcome<AsyncItemOf<S>> {
    const item = this.current ? (this.current = skipToDelegate(this, this.owned)).pull() : END;
    if (!isEnd(item)) return item;
    const source = this.outer ? this.outer.pull() : (this.list[this.reached] ?? END);
    if (isWait(source) || isEnd(source)) return source;
    this.reach(source, openInRun);
    return SKIP;
  }

  protected override release(): Promise<void> {
    const { list, reached, outer } = this;
    if (reached < list.length) {
      const given = new Set(withoutArrays(list));
      for (const part of unreachedOf(list, reached, outer)) {
        const cursors = openUnreadAsync([part]);
        this.owned.push(...(given.has(part) ? cursors : [new NeverReadCursor(cursors)]));
      }
      // The source of a stream stays protected, as that stream may still be run.
      const opened = partsOf(withoutArrays(list.slice(0, reached)));
      for (const part of partsOf(withoutArrays(list.slice(reached))))
        if (!opened.has(part)) setDemand(part, given.has(part) ? "none" : "unknown");
    }
    return super.release();
  }

  private reach(source: S, openSource: typeof openInRun): void {
    if (this.current) removeEndedInput(this, this.owned);
    this.current = undefined;
    this.current = openSource(this.operation, source, nameAt(this.reached++, this.outer));
    this.owned.push(this.current);
  }
}

/** An array needs no protection and no closing, and a chain may have very many. */
function withoutArrays(sources: readonly unknown[]): unknown[] {
  return sources.filter((source) => !Array.isArray(source) || isIterator(source));
}

function nameAt(index: number, outer: unknown): string {
  return outer ? `sources[${index}]` : inputName(index);
}

/**
 * What there is to close for the sources whose turn never came. An iterator that is an argument is
 * open from birth, but the items of an outer source are not ours until they are reached.
 */
function unreachedOf(list: readonly unknown[], reached: number, outer: unknown): unknown[] {
  if (reached >= list.length) return [];
  const unreached = outer ? streamsToFinalize(list, reached) : list.slice(reached);
  if (unreached.length === 0) return [];
  return leftToClose(unreached, partsOf(list.slice(0, reached)), outer ? "none" : "iterators");
}
