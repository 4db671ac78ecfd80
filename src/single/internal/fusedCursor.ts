import { preallocate } from "../../core/containers/preallocate.js";
import { END, isEnd, type End } from "../../core/engine/markers.js";
import { toResult } from "../../core/engine/results.js";
import { Cursor } from "../../core/engine/sync/cursor.js";
import { ArrayCursor } from "../../core/engine/sync/sources.js";
import type { Callback } from "../../core/types.js";

/**
 * Runs a map, a filter and a further map in one loop, any of which may be missing. A new cursor
 * takes over the stages of its input where they fit. They keep no state, so the input can still be
 * read on its own.
 */
export class FusedCursor<T> extends Cursor<T> {
  protected closed = false;
  static map<R>(input: Cursor<unknown>, mapper: Callback<never>): Cursor<R> {
    return input instanceof FusedCursor && input.lastMapper === undefined
      ? new FusedCursor(input, input.source, input.firstMapper, input.predicate, mapper)
      : new FusedCursor(input, input, mapper, undefined, undefined);
  }

  static filter<T>(input: Cursor<T>, predicate: Callback<never>): Cursor<T> {
    return input instanceof FusedCursor && !input.predicate && !input.lastMapper
      ? new FusedCursor(input, input.source, input.firstMapper, predicate, undefined)
      : new FusedCursor(input, input, undefined, predicate, undefined);
  }

  private constructor(
    protected override readonly input: Cursor<unknown>,
    private readonly source: Cursor<unknown>,
    private readonly firstMapper: Callback<never> | undefined,
    private readonly predicate: Callback<never> | undefined,
    private readonly lastMapper: Callback<never> | undefined,
  ) {
    super();
  }

  pull(): T | End {
    const { source, firstMapper, predicate, lastMapper } = this;
    for (;;) {
      let item = source.pull();
      // `isEnd` is inlined, as the look-up of an import is measurably slower in this loop.
      if (typeof item === "symbol" && item === END) return END;
      if (firstMapper !== undefined) item = firstMapper(item as never);
      if (predicate !== undefined && !predicate(item as never)) continue;
      return (lastMapper === undefined ? item : lastMapper(item as never)) as T;
    }
  }

  override next(): IteratorResult<T, void> {
    let item;
    try {
      item = this.pull();
    } catch (error) {
      this.throw(error);
    }
    return toResult(item);
  }

  override pullAll(): T[] | undefined {
    const { source } = this;
    if (!(source instanceof ArrayCursor) || this.predicate) return undefined;
    const items = preallocate<T>(Math.max(source.items.length - source.index, 0));
    let size = 0;
    for (let item; !isEnd((item = this.pull()));) items[size++] = item;
    if (size < items.length) items.length = size;
    return items;
  }
}
