import { expectTypeOf } from "expect-type";
import {
  AsyncStream,
  multi,
  single,
  Stream,
  transform,
  type AsyncPeekable,
  type Peekable,
} from "../../src/index.js";

declare const mixed: readonly (number | string)[];
declare const remote: AsyncIterable<number>;
declare const remotePairs: AsyncIterable<readonly [string, number]>;
declare const count: number;
const isText = (item: unknown): item is string => typeof item === "string";

expectTypeOf(transform.toArray({ a: 1 })).toEqualTypeOf<[string, number][]>();
expectTypeOf(transform.toSet(mixed)).toEqualTypeOf<Set<number | string>>();
expectTypeOf(transform.toSetAsync(remote)).toEqualTypeOf<Promise<Set<number>>>();

expectTypeOf(transform.toMap([["a", 1]])).toEqualTypeOf<Map<string, number>>();
expectTypeOf(transform.toMap([["a", 1]] as const)).toEqualTypeOf<Map<"a", 1>>();
expectTypeOf(transform.toMap({ a: true })).toEqualTypeOf<Map<string, boolean>>();
expectTypeOf(transform.toMap(multi.zip([1], mixed))).toEqualTypeOf<Map<number, number | string>>();
expectTypeOf(transform.toMapAsync(remotePairs)).toEqualTypeOf<Promise<Map<string, number>>>();
expectTypeOf(transform.toMapAsync([["a", 1]])).toEqualTypeOf<Promise<Map<string, number>>>();
expectTypeOf(Stream.of({ a: 1 }).toMap()).toEqualTypeOf<Map<string, number>>();
expectTypeOf(transform.toObject(new Map([[1, "a"]]))).toEqualTypeOf<Record<string, string>>();
expectTypeOf(AsyncStream.of(remotePairs).toObject()).toEqualTypeOf<
  Promise<Record<string, number>>
>();

expectTypeOf(transform.toGroups("ab", (letter) => letter.length)).toEqualTypeOf<
  Map<number, string[]>
>();
expectTypeOf(transform.toGroupsAsync(remote, async (n) => n > 1)).toEqualTypeOf<
  Promise<Map<boolean, number[]>>
>();
expectTypeOf(transform.toIndex([1], String)).toEqualTypeOf<Map<string, number>>();
expectTypeOf(transform.toIndexAsync(remote, async (n) => `${n}`)).toEqualTypeOf<
  Promise<Map<string, number>>
>();

expectTypeOf(transform.partition(mixed, isText)).toEqualTypeOf<[string[], number[]]>();
expectTypeOf(transform.partition([1], (n) => n % 2)).toEqualTypeOf<[number[], number[]]>();
expectTypeOf(transform.partitionAsync(mixed, isText)).toEqualTypeOf<
  Promise<[string[], number[]]>
>();
expectTypeOf(Stream.of(mixed).partition(isText)).toEqualTypeOf<[string[], number[]]>();
expectTypeOf(transform.distribute("ab", 2)).toEqualTypeOf<Generator<string[], void>>();
expectTypeOf(transform.divideAsync(remote, 2)).toEqualTypeOf<AsyncGenerator<number[], void>>();

expectTypeOf(transform.peekable([1]).current()).toEqualTypeOf<number | undefined>();
expectTypeOf(transform.peekableAsync(remote).valid()).toEqualTypeOf<Promise<boolean>>();
expectTypeOf(transform.toArrayAsync(transform.peekableAsync(remote))).toEqualTypeOf<
  Promise<number[]>
>();
expectTypeOf(transform.tee([1], 2)).toEqualTypeOf<[Peekable<number>, Peekable<number>]>();
expectTypeOf(transform.tee([1], count)).toEqualTypeOf<Peekable<number>[]>();
expectTypeOf(transform.tee([1], 1000)).toEqualTypeOf<Peekable<number>[]>();
expectTypeOf(transform.teeAsync(remote, 1)).toEqualTypeOf<[AsyncPeekable<number>]>();
expectTypeOf(Stream.of([1]).tee(count)).toEqualTypeOf<Stream<number>[]>();
expectTypeOf(transform.borrow([1].values())).toEqualTypeOf<Generator<number, void>>();
expectTypeOf(transform.borrowAsync(remote)).toEqualTypeOf<AsyncGenerator<number, void>>();

expectTypeOf(transform.toIterable({ a: 1 })).toEqualTypeOf<Iterable<[string, number]>>();
expectTypeOf(transform.toIterator("a")).toEqualTypeOf<Generator<string, void>>();
expectTypeOf(transform.toAsyncIterable([Promise.resolve(1)])).toEqualTypeOf<
  AsyncIterable<number>
>();
expectTypeOf(transform.toAsyncIterator(remote)).toEqualTypeOf<AsyncGenerator<number, void>>();

// @ts-expect-error An async source needs the twin.
transform.toArray(remote);
// @ts-expect-error The items are not pairs.
transform.toMap([1, 2]);
// @ts-expect-error Nor are these.
transform.toMapAsync(remote);
// @ts-expect-error Nor these.
Stream.of([1]).toMap();
// @ts-expect-error A date cannot be a property's key.
transform.toObject([[new Date(), 1]]);
// @ts-expect-error There is no third branch.
transform.tee([1], 2)[2].next();

declare const errors: Error[];
expectTypeOf(transform.partition(errors, (e) => e instanceof TypeError)[1]).toEqualTypeOf<
  Error[]
>();
expectTypeOf(Stream.of(errors).partition((e) => e instanceof TypeError)[1]).toEqualTypeOf<
  Error[]
>();
expectTypeOf(
  transform.partitionAsync(errors, (e) => e instanceof TypeError),
).resolves.toEqualTypeOf<[TypeError[], Error[]]>();
expectTypeOf(
  AsyncStream.of(errors).partition((e) => e instanceof TypeError),
).resolves.toEqualTypeOf<[TypeError[], Error[]]>();
expectTypeOf(single.filterFalse(errors, (e) => e instanceof TypeError)).toEqualTypeOf<
  Generator<Error, void>
>();
expectTypeOf(single.filterFalseAsync(errors, (e) => e instanceof TypeError)).toEqualTypeOf<
  AsyncGenerator<Error, void>
>();
expectTypeOf(Stream.of(errors).filterFalse((e) => e instanceof TypeError)).toEqualTypeOf<
  Stream<Error>
>();
expectTypeOf(AsyncStream.of(errors).filterFalse((e) => e instanceof TypeError)).toEqualTypeOf<
  AsyncStream<Error>
>();
expectTypeOf(transform.partition(mixed, (item) => typeof item === "string")).toEqualTypeOf<
  [string[], number[]]
>();

// In a union, `Error` stays in the rest unless the guard takes every error.
class NotFound extends Error {}
declare const outcomes: (Error | string)[];
declare const lookups: (NotFound | string)[];
const isTypeError = (item: unknown) => item instanceof TypeError;
const isError = (item: unknown): item is Error => item instanceof Error;
type Outcome = Error | string;
expectTypeOf(transform.partition(outcomes, (e) => e instanceof TypeError)[1]).toEqualTypeOf<
  Outcome[]
>();
expectTypeOf(transform.partition(outcomes, (e) => e instanceof NotFound)[1]).toEqualTypeOf<
  Outcome[]
>();
expectTypeOf(Stream.of(outcomes).partition(isTypeError)[1]).toEqualTypeOf<Outcome[]>();
expectTypeOf((await transform.partitionAsync(outcomes, isTypeError))[1]).toEqualTypeOf<Outcome[]>();
expectTypeOf((await AsyncStream.of(outcomes).partition(isTypeError))[1]).toEqualTypeOf<Outcome[]>();
expectTypeOf(single.filterFalse(outcomes, isTypeError)).toEqualTypeOf<Generator<Outcome, void>>();
expectTypeOf(single.filterFalseAsync(outcomes, isTypeError)).toEqualTypeOf<
  AsyncGenerator<Outcome, void>
>();
expectTypeOf(Stream.of(outcomes).filterFalse(isTypeError)).toEqualTypeOf<Stream<Outcome>>();
expectTypeOf(AsyncStream.of(outcomes).filterFalse(isTypeError)).toEqualTypeOf<
  AsyncStream<Outcome>
>();
expectTypeOf(transform.partition(outcomes, isError)[1]).toEqualTypeOf<string[]>();
expectTypeOf(transform.partition(outcomes, (e) => e instanceof Error)[1]).toEqualTypeOf<string[]>();
expectTypeOf(transform.partition(outcomes, (e) => typeof e === "object")[1]).toEqualTypeOf<
  string[]
>();
expectTypeOf(transform.partition(outcomes, (e) => typeof e === "string")[1]).toEqualTypeOf<
  Error[]
>();
expectTypeOf(transform.partition(lookups, isError)[1]).toEqualTypeOf<string[]>();
expectTypeOf(transform.partition(lookups, (e) => e instanceof NotFound)[1]).toEqualTypeOf<
  string[]
>();

// Generic code keeps the type that it has always had.
export function split<T, K extends T>(
  items: T[],
  guard: (item: T) => item is K,
): [K[], Exclude<T, K>[]] {
  return items.length > 0 ? transform.partition(items, guard) : Stream.from(items).partition(guard);
}
