import { checkFunction } from "../core/arguments/checks.js";
import type { AsyncCursor } from "../core/engine/async/cursor.js";
import { removeEndedInput } from "../core/engine/async/leftOver.js";
import { isWait, type Outcome } from "../core/engine/async/wait.js";
import { END, isEnd } from "../core/engine/markers.js";
import { open, openAsync } from "../core/engine/open.js";
import { AsyncNestedSourceCursor, NestedSourceCursor } from "../core/engine/nestedSourceCursor.js";
import { toResult } from "../core/engine/results.js";
import type { Cursor } from "../core/engine/sync/cursor.js";
import { NO_ITEMS } from "../core/engine/sync/sources.js";
import { isAsyncSequence, isPlainArray, isSequence } from "../core/guards.js";
import type { AsyncItemOf, AsyncSource, ItemOf, MaybePromise, Source } from "../core/types.js";
import type { AsyncSequence, Sequence } from "./internal/sequences.js";

/**
 * The type of a mapper for `flatMap`. The mapper gets itself as its second argument, so that it can
 * recurse. Annotate a recursive mapper with this type, because TypeScript cannot infer its result.
 * `R` can be either the mapper's return type or the type of the items that `flatMap` yields.
 *
 * @example
 * ```ts
 * type Tree = number | Tree[];
 * const leaves: FlatMapper<Tree, number> = (tree, self) =>
 *   Array.isArray(tree) ? single.flatMap(tree, self) : tree;
 * [...single.flatMap([1, [2, [3]]], leaves)]; // => [1, 2, 3]
 * ```
 */
export type FlatMapper<T, R> = (item: T, self: Self<T, Result<R>>) => Result<R>;

/**
 * A {@link FlatMapper} for `flatMapAsync`, which may also return a promise or an async source.
 *
 * @example
 * ```ts
 * const countdown: AsyncFlatMapper<number, number> = async (n, self) =>
 *   n > 0 ? multi.chainAsync([n], single.flatMapAsync([n - 1], self)) : [];
 * await transform.toArrayAsync(single.flatMapAsync([3], countdown)); // => [3, 2, 1]
 * ```
 */
export type AsyncFlatMapper<T, R> = (item: T, self: Self<T, AsyncResult<R>>) => AsyncResult<R>;

/** A method's parameters are bivariant, so a `Stream<1>` stays assignable to a `Stream<number>`. */
export type Self<T, R> = { mapper(item: T, self: Self<T, R>): R }["mapper"] & object;

type Result<R> = R | NoInfer<Sequence<Spread<R>>>;

type AsyncResult<R> =
  R | NoInfer<MaybePromise<AsyncSpread<R> | AsyncSequence<MaybePromise<AsyncSpread<R>>>>>;

/** The type of the items that `flatMap` yields if the mapper returns `R`. */
export type Spread<R> = R extends Sequence ? ItemOf<R> : R;

export type AsyncSpread<R> =
  R extends PromiseLike<infer Settled>
    ? AsyncSpread<Settled>
    : R extends AsyncSequence
      ? AsyncItemOf<R>
      : R;

type Mapper = (item: unknown, self: Mapper) => unknown;

/**
 * Map each item, and flatten the results by one level.
 *
 * @example
 * ```ts
 * [...single.flatMap([1, 2], (n) => [n, -n])]; // => [1, -1, 2, -2]
 * [...single.flatMap([1, 2], (n) => (n > 1 ? "ab" : n))]; // => [1, "a", "b"]
 * ```
 *
 * A result that is an iterable or an iterator is flattened, and that includes strings. Any other
 * result is yielded as it is. Only one result is open at a time. If you stop early, it is closed
 * before the input.
 *
 * The mapper gets itself as its second argument, for recursion: see {@link FlatMapper}.
 */
export function flatMap<S extends Source, R>(
  data: S,
  mapper: FlatMapper<ItemOf<S>, R>,
): Generator<Spread<R>, void>;
export function flatMap(data: Source, mapper: Mapper): Generator<unknown, void> {
  checkFunction("single.flatMap", "mapper", mapper);
  return new FlatMapCursor(open("single.flatMap", data), mapper);
}

/**
 * Like {@link flatMap}, but awaits the mapper, and also flattens async iterables. To read several
 * results at once, use `flow.flatMapConcurrent`.
 *
 * @example
 * ```ts
 * const results = single.flatMapAsync([1, 2], async (n) => [n, -n]);
 * await transform.toArrayAsync(results); // => [1, -1, 2, -2]
 * ```
 *
 * `return()` does not wait for a running mapper. If that mapper later returns a source, the source
 * is closed when it arrives.
 */
export function flatMapAsync<S extends AsyncSource, R>(
  data: S,
  mapper: AsyncFlatMapper<AsyncItemOf<S>, R>,
): AsyncGenerator<AsyncSpread<R>, void>;
export function flatMapAsync(data: AsyncSource, mapper: Mapper): AsyncGenerator<unknown, void> {
  checkFunction("single.flatMapAsync", "mapper", mapper);
  return new AsyncFlatMapCursor(openAsync("single.flatMapAsync", data), mapper);
}

class FlatMapCursor extends NestedSourceCursor<unknown> {
  /** A result that is an array is read by index, and not opened. */
  private array: readonly unknown[] = NO_ITEMS;
  private index = 0;

  constructor(
    private readonly source: Cursor<unknown>,
    private readonly mapper: Mapper,
  ) {
    super([source]);
  }

  pull(): unknown {
    const { array, index } = this;
    if (index >= array.length) return this.pullFromResultOrSource();
    this.index = index + 1;
    return array[index];
  }

  override next(): IteratorResult<unknown, void> {
    let item;
    try {
      item = this.pull();
    } catch (error) {
      this.throw(error);
    }
    return toResult(item);
  }

  protected override release(): void {
    this.array = NO_ITEMS;
    super.release();
  }

  private pullFromResultOrSource(): unknown {
    const { source, mapper, inputs } = this;
    this.array = NO_ITEMS;
    for (;;) {
      if (inputs.length > 1) {
        const member = inputs[1]!.pull();
        if (!isEnd(member)) return member;
        inputs.pop();
      }
      const item = source.pull();
      if (isEnd(item)) return END;
      const result = mapper(item, mapper);
      if (!isPlainArray(result)) {
        if (!isSequence(result)) return result;
        this.own(open("single.flatMap", result, "mapper()"));
      } else if (result.length > 0 && !this.closed) {
        this.array = result;
        this.index = 1;
        return result[0];
      }
    }
  }
}

class AsyncFlatMapCursor extends AsyncNestedSourceCursor<unknown> {
  constructor(
    private readonly input: AsyncCursor<unknown>,
    private readonly mapper: Mapper,
  ) {
    super(input, "single.flatMapAsync", "mapper()");
  }

  /** A result with members is opened as `owned[1]`, and this is then called again to read it. */
  protected advance(): Outcome<unknown> {
    const { input, mapper, owned } = this;
    if (owned.length > 1) {
      const member = owned[1]!.pull();
      if (!isEnd(member)) return member;
      removeEndedInput(this, this.owned);
    }
    const item = input.pull();
    return isWait(item) || isEnd(item) ? item : this.awaitResult(mapper(item, mapper));
  }

  protected override handleResult(result: unknown): Outcome<unknown> {
    return isAsyncSequence(result) ? super.handleResult(result) : result;
  }
}
