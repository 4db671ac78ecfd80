import { expectTypeOf } from "expect-type";
import {
  AsyncStream,
  single,
  Stream,
  type AsyncItemOf,
  type AsyncSource,
  type ItemOf,
  type Source,
} from "../../src/index.js";

interface User {
  name: string;
}
type Row = { id: number };
declare const namesOrNulls: (string | null | undefined | false)[];
declare const maybeKey: ((n: number) => string) | undefined;

expectTypeOf(Stream.of(namesOrNulls).filter(Boolean).toArray()).toEqualTypeOf<string[]>();
expectTypeOf(AsyncStream.of(namesOrNulls).filter(Boolean)).toEqualTypeOf<AsyncStream<string>>();
expectTypeOf([...single.filter(namesOrNulls, Boolean)]).toEqualTypeOf<string[]>();
expectTypeOf(single.filterAsync(namesOrNulls, Boolean)).toEqualTypeOf<
  AsyncGenerator<string, void>
>();
export const compact = <T>(items: (T | undefined)[]): T[] =>
  Stream.of(items).filter(Boolean).toArray();

// A type argument that is no source names the item.
expectTypeOf(Stream.of<string>([])).toEqualTypeOf<Stream<string>>();
expectTypeOf(Stream.of<number | null>(new Set([1]))).toEqualTypeOf<Stream<number | null>>();
expectTypeOf(Stream.of<User>([])).toEqualTypeOf<Stream<User>>();
expectTypeOf(AsyncStream.of<string>([])).toEqualTypeOf<AsyncStream<string>>();
expectTypeOf(AsyncStream.of<User>(Promise.resolve([]))).toEqualTypeOf<AsyncStream<User>>();
// @ts-expect-error The items are not strings.
Stream.of<string>([1]);
// @ts-expect-error A number is no source.
Stream.of(1);
// @ts-expect-error It would be read as a record.
Stream.of<Row | null>([]);

// One that is a source names the source, and `of` still infers where it is passed as a callback.
expectTypeOf(Stream.of<string>("ab")).toEqualTypeOf<Stream<string>>();
expectTypeOf(Stream.of<number[]>([])).toEqualTypeOf<Stream<number>>();
expectTypeOf(Stream.of<Row>({ id: 1 })).toEqualTypeOf<Stream<[string, number]>>();
expectTypeOf([[1], [2]].map(Stream.of)).toEqualTypeOf<Stream<number>[]>();
expectTypeOf([[1], [2]].map(AsyncStream.of)).toEqualTypeOf<AsyncStream<number>[]>();
export const wrap = <S extends Source>(data: S): Stream<ItemOf<S>>[] => [
  Stream.of(data),
  Stream.of<S>(data),
];
export const wrapAsync = <S extends AsyncSource>(data: S): AsyncStream<AsyncItemOf<S>> =>
  AsyncStream.of(data);
export const entries = <V>(record: Record<string, V>): Stream<[string, V]> => Stream.of(record);

// That of `from` always names the item.
expectTypeOf(Stream.from<Row>([])).toEqualTypeOf<Stream<Row>>();
expectTypeOf(Stream.from<number[]>([])).toEqualTypeOf<Stream<number[]>>();
expectTypeOf(Stream.from({ id: 1 })).toEqualTypeOf<Stream<[string, number]>>();
expectTypeOf(AsyncStream.from<Row>([])).toEqualTypeOf<AsyncStream<Row>>();
expectTypeOf(AsyncStream.from([Promise.resolve(1)])).toEqualTypeOf<AsyncStream<number>>();

type Groups<G> = [string, G][];
expectTypeOf(Stream.of([1]).groupBy(String, undefined).toArray()).toEqualTypeOf<Groups<number[]>>();
expectTypeOf(Stream.of([1]).groupBy(String, maybeKey).toArray()).toEqualTypeOf<
  Groups<number[] | Record<string, number>>
>();
expectTypeOf(AsyncStream.of([1]).groupBy(String, undefined).toArray()).resolves.toEqualTypeOf<
  Groups<number[]>
>();
expectTypeOf(AsyncStream.of([1]).groupBy(String, maybeKey).toArray()).resolves.toEqualTypeOf<
  Groups<number[] | Record<string, number>>
>();
