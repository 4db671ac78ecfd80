import { checkCount, invalid } from "../core/arguments/checks.js";
import type { AsyncCursor } from "../core/engine/async/cursor.js";
import { removeEndedInput } from "../core/engine/async/leftOver.js";
import { isWait, type Outcome } from "../core/engine/async/wait.js";
import { END, isEnd, SKIP } from "../core/engine/markers.js";
import { open, openAsync } from "../core/engine/open.js";
import { AsyncNestedSourceCursor, NestedSourceCursor } from "../core/engine/nestedSourceCursor.js";
import { toResult } from "../core/engine/results.js";
import type { Cursor } from "../core/engine/sync/cursor.js";
import {
  hasTag,
  isAsyncIterable,
  isAsyncSequence,
  isSequence,
  isThenable,
} from "../core/guards.js";
import type { AsyncItemOf, AsyncSource, ItemOf, MaybePromise, Source } from "../core/types.js";
import { isNested, type AsyncSequence, type Sequence } from "./internal/sequences.js";

const MAX_LEVELS = 100_000;

/** The item type after flattening `T` by `Depth` levels. `Path` counts the levels so far. */
export type Flattened<T, Depth extends number, Path extends 0[] = []> = Depth extends Path["length"]
  ? T
  : T extends string
    ? T
    : T extends Sequence
      ? Path["length"] extends TypedLevels
        ? never
        : Flattened<MemberOf<T>, Depth, [...Path, 0]>
      : T;

export type AsyncFlattened<
  T,
  Depth extends number,
  Path extends 0[] = [],
> = Depth extends Path["length"]
  ? T
  : T extends string
    ? T
    : T extends AsyncSequence
      ? Path["length"] extends TypedLevels
        ? never
        : AsyncFlattened<AsyncMemberOf<T>, Depth, [...Path, 0]>
      : T;

/** Where the compiler stops following a recursive type, whose leaves it has all met by then. */
type TypedLevels = 24;

export type MemberOf<S> = S extends ReadonlyMap<unknown, infer Value> ? Value : ItemOf<S>;

export type AsyncMemberOf<S> =
  S extends MaybePromise<ReadonlyMap<unknown, infer Value>> ? Awaited<Value> : AsyncItemOf<S>;

/**
 * Flatten nested iterables and iterators, up to `dimensions` levels deep. By default it flattens
 * all levels.
 *
 * @example
 * ```ts
 * [...single.flatten([1, [2, [3, "ab"]]])]; // => [1, 2, 3, "ab"]
 * [...single.flatten([1, [2, [3]]], 1)]; // => [1, 2, [3]]
 * [...single.flatten(new Map([["a", [1, 2]]]))]; // => [1, 2]
 * ```
 *
 * Strings and plain objects are not flattened. A `Map` is replaced by its values, even if it is
 * `data` itself. Unless `dimensions` is a literal, the result is typed as if all levels were
 * flattened.
 *
 * Holds one open source per level, and closes the innermost first. Throws an `InvalidArgumentError`
 * if the nesting is more than 100,000 levels deep, as in an array that contains itself.
 */
export function flatten<S extends Source, Depth extends number = number>(
  data: S,
  dimensions?: Depth,
): Generator<Flattened<MemberOf<S>, Depth>, void>;
export function flatten(data: Source, dimensions = Infinity): Generator<unknown, void> {
  checkCount("single.flatten", "dimensions", dimensions);
  return new FlattenCursor(open("single.flatten", membersOf(data)), dimensions);
}

/**
 * Like {@link flatten}, but awaits promises and flattens async sources, at every level.
 *
 * @example
 * ```ts
 * const results = single.flattenAsync([1, Promise.resolve([2, [3]])]);
 * await transform.toArrayAsync(results); // => [1, 2, 3]
 * ```
 */
export function flattenAsync<S extends AsyncSource, Depth extends number = number>(
  data: S,
  dimensions?: Depth,
): AsyncGenerator<AsyncFlattened<AsyncMemberOf<S>, Depth>, void>;
export function flattenAsync(
  data: AsyncSource,
  dimensions = Infinity,
): AsyncGenerator<unknown, void> {
  checkCount("single.flattenAsync", "dimensions", dimensions);
  const isPromised = isThenable(data) && !isAsyncIterable(data);
  const members = isPromised ? Promise.resolve(data).then(membersOf) : membersOf(data);
  return new AsyncFlattenCursor(openAsync("single.flattenAsync", members), dimensions);
}

/** The open sources are on a stack of its own, so that depth cannot overflow the call stack. */
class FlattenCursor extends NestedSourceCursor<unknown> {
  constructor(
    input: Cursor<unknown>,
    private readonly dimensions: number,
  ) {
    super([input]);
  }

  pull(): unknown {
    const { inputs: stack } = this;
    while (stack.length > 0 && !this.closed) {
      const item = stack[stack.length - 1]!.pull();
      if (isEnd(item)) {
        stack.pop();
      } else if (stack.length > this.dimensions || !isNested(item, isSequence)) {
        return item;
      } else {
        this.own(open("single.flatten", membersOf(item)));
        checkLevels("single.flatten", stack.length - 1);
      }
    }
    return END;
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
}

class AsyncFlattenCursor extends AsyncNestedSourceCursor<unknown> {
  constructor(
    input: AsyncCursor<unknown>,
    private readonly dimensions: number,
  ) {
    super(input, "single.flattenAsync", "data");
  }

  protected advance(): Outcome<unknown> {
    const { owned: stack } = this;
    if (stack.length === 0) return END;
    checkLevels("single.flattenAsync", stack.length - 1);
    const item = stack[stack.length - 1]!.pull();
    if (isWait(item)) return item;
    if (isEnd(item)) {
      removeEndedInput(this, this.owned);
      return SKIP;
    }
    const isLeaf = stack.length > this.dimensions || !isNested(item, isAsyncSequence);
    return isLeaf ? item : this.awaitResult(membersOf(item));
  }
}

function checkLevels(operation: string, levels: number): void {
  if (levels > MAX_LEVELS)
    throw invalid(operation, "data", `nested at most ${MAX_LEVELS} levels deep`, levels);
}

function membersOf(source: unknown): Source {
  const isMap = !Array.isArray(source) && hasTag(source, "Map");
  return isMap ? (source as Map<unknown, unknown>).values() : (source as Source);
}
