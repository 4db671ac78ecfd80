import { openAsync } from "../core/engine/async/open.js";
import { checkCount, invalid } from "../core/arguments/checks.js";
import {
  hasTag,
  isAsyncIterable,
  isAsyncSequence,
  isSequence,
  isThenable,
} from "../core/guards.js";
import { SKIP } from "../core/engine/markers.js";
import { open } from "../core/engine/sync/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, MaybePromise, Source } from "../core/types.js";
import { AsyncDescentCursor, DescentCursor, type Descent } from "./internal/descent.js";
import { isNested, type AsyncSequence, type Sequence } from "./internal/sequences.js";

const MAX_LEVELS = 100_000;

/** What is left of an item `T` after flattening `Depth` levels. `Path` counts the levels so far. */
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

type MemberOf<S> = S extends ReadonlyMap<unknown, infer Value> ? Value : ItemOf<S>;

type AsyncMemberOf<S> =
  S extends MaybePromise<ReadonlyMap<unknown, infer Value>> ? Awaited<Value> : AsyncItemOf<S>;

/**
 * Replace nested iterables and iterators with their members, `dimensions` levels down. Strings and
 * records are leaves. A `Map` gives its values, at the top level too.
 *
 * Holds one open source per level, and closes them innermost first. Nesting more than 100,000
 * levels below `data`, as in a list that contains itself, is an `InvalidArgumentError`. The result
 * is typed to the leaf unless `dimensions` is a literal.
 *
 * @example
 * ```ts
 * [...single.flatten([1, [2, [3, "ab"]]])]; // => [1, 2, 3, "ab"]
 * [...single.flatten([1, [2, [3]]], 1)]; // => [1, 2, [3]]
 * [...single.flatten(new Map([["a", [1, 2]]]))]; // => [1, 2]
 * ```
 */
export function flatten<S extends Source, Depth extends number = number>(
  data: S,
  dimensions?: Depth,
): Generator<Flattened<MemberOf<S>, Depth>, void>;
export function flatten(data: Source, dimensions = Infinity): Generator<unknown, void> {
  const descent = flattening("single.flatten", dimensions, isSequence);
  return new DescentCursor(open("single.flatten", membersOf(data)), descent);
}

/**
 * Like {@link flatten}, awaiting promises and descending into async sources at every level.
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
  const descent = flattening("single.flattenAsync", dimensions, isAsyncSequence);
  const isPromised = isThenable(data) && !isAsyncIterable(data);
  const members = isPromised ? Promise.resolve(data).then(membersOf) : membersOf(data);
  return new AsyncDescentCursor(openAsync("single.flattenAsync", members), descent);
}

function flattening(
  operation: string,
  dimensions: number,
  hasMembers: (item: unknown) => boolean,
): Descent {
  checkCount(operation, "dimensions", dimensions);
  let pending: unknown = SKIP;
  return {
    operation,
    sourceName: "data",
    enter(depth) {
      if (depth - 1 > MAX_LEVELS) {
        throw invalid(operation, "data", `nested at most ${MAX_LEVELS} levels deep`, depth - 1);
      }
      const source = pending;
      pending = SKIP;
      return source;
    },
    visit(item, depth) {
      if (depth > dimensions || !isNested(item, hasMembers)) return true;
      pending = membersOf(item);
      return false;
    },
  };
}

function membersOf(source: unknown): Source {
  const isMap = !Array.isArray(source) && hasTag(source, "Map");
  return isMap ? (source as Map<unknown, unknown>).values() : (source as Source);
}
