/**
 * The input of a sync function: an iterable, an iterator, or a plain object, which is read as
 * `[key, value]` entries.
 *
 * @example
 * ```ts
 * const sources: Source[] = [[1], "ab", new Set([2]).values(), { c: 3 }];
 * sources.map((source) => reduce.toCount(source)); // => [1, 2, 1, 1]
 * ```
 */
export type Source<T = unknown> =
  | Iterable<T>
  | Iterator<T>
  | ([string, unknown] extends T ? PlainRecord<Anything<T>, UseAsync> : never);

type UseAsync = "For an async source, use AsyncStream or the function whose name ends in Async";

/** Where the compiler finds this the closest match for a wrong source, its error shows `Message`. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars
type PlainRecord<Value, Message> = { readonly [key: string]: Value };

/**
 * No value has this type. Beside a parameter's type, it puts `Message` into the compiler's error.
 * It is a source without items, so that it adds none. Keep it out of `Source` and `AsyncSource`,
 * whose members users narrow.
 */
export interface Hint<Message extends string> extends Iterable<never> {
  readonly hint: (message: Message) => never;
}

/** As wide as `unknown`, which would hide from `array.map((x) => [x, x])` that `Item` is a tuple. */
type Anything<Item> = NotInferred<Item> | NonNullable<unknown> | null | undefined | void;

/**
 * The input of an async function: any `Source`, an async iterable or iterator, or a promise of one
 * of these. Its items may be promises.
 *
 * @example
 * ```ts
 * const source: AsyncSource<number> = Promise.resolve([1, Promise.resolve(2)]);
 * await reduce.toSumAsync(source); // => 3
 * ```
 */
export type AsyncSource<T = unknown> = MaybePromise<
  | Source<MaybePromise<T>>
  | AsyncIterable<MaybePromise<T>>
  | AsyncIterator<MaybePromise<T>>
  | WebSource<T>
  // Where any item will do, as for a record, so will any stream type. A function's constraint is that.
  | ([string, unknown] extends MaybePromise<T> ? HasReader<NotInferred<T>> : never)
>;

/**
 * A web `ReadableStream`, which the `DOM` library alone does not type as async iterable. Where the
 * host's types do, so does this, and code that narrows an `AsyncSource` has no further case.
 */
type WebSource<T> = typeof globalThis extends {
  ReadableStream: { prototype: AsyncIterable<unknown> };
}
  ? HasReader<NotInferred<T>> & AsyncIterable<MaybePromise<T>>
  : HasReader<T>;

export interface HasReader<T> {
  getReader(): { read(): Promise<{ done: false; value: MaybePromise<T> } | { done: true }> };
}

/**
 * The item type of a source of type `S`. If `S` is not a source, this is `S` itself.
 *
 * @example
 * ```ts
 * const entry: ItemOf<{ a: number }> = reduce.toFirst({ a: 1 });
 * entry; // => ["a", 1]
 * ```
 */
export type ItemOf<S> =
  S extends Iterable<infer T>
    ? T
    : S extends Iterator<infer T>
      ? T
      : S extends Readonly<Record<string, unknown>>
        ? [string, S[Exclude<keyof S, symbol>]]
        : S;

/**
 * The item type of an async source of type `S`, after the items are awaited.
 *
 * @example
 * ```ts
 * const item: AsyncItemOf<Promise<number>[]> = await reduce.toFirstAsync([Promise.resolve(1)]);
 * item; // => 1
 * ```
 */
export type AsyncItemOf<S> =
  S extends SettledIterable<infer T>
    ? T
    : S extends AsyncIterable<infer T>
      ? Awaited<T>
      : S extends PromiseLike<infer Promised>
        ? AsyncItemOf<Promised>
        : S extends AsyncIterator<infer T>
          ? Awaited<T>
          : S extends { pipeTo(sink: { getWriter(): { write(chunk: infer T): unknown } }): unknown }
            ? Awaited<Exclude<T, undefined>>
            : S extends HasReader<infer T>
              ? Awaited<T>
              : Awaited<ItemOf<S>>;

/** An async iterable whose items need no awaiting, which keeps `Awaited<T>` out of generic code. */
export interface SettledIterable<T> {
  [Symbol.asyncIterator](): AsyncGenerator<T, unknown>;
}

export type MaybePromise<T> = T | PromiseLike<T>;

/** A user's callback, as logic that serves both a function and its async version sees it. */
export type Callback<T, R = unknown> = (item: T) => MaybePromise<R>;

/**
 * Two values of one type.
 *
 * @example
 * ```ts
 * const pairs: Pair<number>[] = [...single.pairwise([1, 2, 3])];
 * pairs; // => [[1, 2], [2, 3]]
 * ```
 */
export type Pair<T> = [T, T];

/** A tuple of `Length` items of type `T`, if `Length` is a literal up to 16. Otherwise an array. */
export type Tuple<T, Length extends number, Built extends T[] = []> = number extends Length
  ? T[]
  : Length extends Built["length"]
    ? Built
    : Built["length"] extends 16
      ? T[]
      : Tuple<T, Length, [...Built, T]>;

/** `Row` without its symbol keys. In generic code, where `Known` is not inferred, it passes as a `Row`. */
export type WithoutSymbols<Row> = Row extends infer Known
  ? unknown extends Known
    ? Row
    : { [K in keyof Known as Exclude<K, symbol>]: Known[K] }
  : never;

/** `T`, but not a place to infer it from. The built-in `NoInfer` would show up in result types. */
export type NotInferred<T> = [T][[T] extends [unknown] ? 0 : never];

/** Beside options that are all optional, it lets a value pass that has none of them, and adds no key. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface AnyValue {}

/** What is left of `T` after a filter by `Boolean`. */
export type Truthy<T> = Exclude<T, null | undefined | false | "" | 0 | 0n>;

/**
 * `Items`, if the type argument `Named` can only be meant for the item: it is text, whose items are
 * text too, or else no `AnySource`. Where `S` is inferred, there is no type argument.
 */
type IfItem<Named, S, AnySource, Items> = [Extract<Exclude<Named, string>, AnySource>] extends [
  never,
]
  ? [Named, [S] extends [never] ? true : false] extends [never, false]
    ? never
    : NoInfer<Items>
  : never;

/**
 * What `Stream.of` takes. `S` is inferred. `Named` is only ever written out, as in `of<string>([])`:
 * inferred through `&`, it would be one member of a union.
 */
export type SourceOf<Named, S> =
  S | (NotInferred<Named> & Source) | IfItem<Named, S, Source, Iterable<Named> | Iterator<Named>>;

export type AsyncSourceOf<Named, S> =
  | S
  | (NotInferred<Named> & AsyncSource)
  | IfItem<
      Named,
      S,
      Source | AsyncIterable<unknown> | AsyncIterator<unknown> | PromiseLike<unknown>,
      AsyncSource<Named>
    >;

/**
 * Rules an overload out, unless the compiler cannot tell `Guarded` from `T`, or from the `Error` in
 * `T`, as it cannot `TypeError`. What fails such a guard is still a `T`, which `Exclude` would
 * drop.
 */
export type IfIndistinct<T, Guarded> = [T] extends [Guarded]
  ? unknown
  : [Error, TakesEveryError<Guarded>] extends [Guarded, false]
    ? true extends IsPlainError<T>
      ? unknown
      : never
    : never;

/** Whether a member of `T` is `Error` itself or wider. */
type TakesEveryError<T> = T extends Error ? IsPlainError<T> : Error extends T ? true : false;

/**
 * Whether a member of `T` is `Error` itself. `TypeError` has the same members as `Error`, but
 * `TypeError | Error` stays a union of two, which tells them apart.
 */
type IsPlainError<T> = T extends Error ? IsSame<T | Error, Error> : false;

type IsSame<A, B> =
  (<G>() => G extends A ? 1 : 2) extends <G>() => G extends B ? 1 : 2 ? true : false;
