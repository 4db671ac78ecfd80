import { expectTypeOf } from "expect-type";
import {
  AsyncStream,
  cartesianProductKeyed,
  cartesianProductKeyedAsync,
  filterFalse,
  mapAsync,
  partition,
  partitionAsync,
  Stream,
  toArray,
  toArrayAsync,
  toMap,
  zipKeyed,
  zipKeyedAsync,
  type AsyncItemOf,
  type AsyncSource,
  type ItemOf,
  type Source,
} from "../../src/index.js";

// Every member of our aliases has the same item.
declare const source: Source<number>;
declare const asyncSource: AsyncSource<number>;
expectTypeOf<AsyncItemOf<Source<number>>>().toEqualTypeOf<number>();
expectTypeOf<AsyncItemOf<AsyncSource<number>>>().toEqualTypeOf<number>();
expectTypeOf<AsyncItemOf<AsyncSource<{ id: 1 } | null>>>().toEqualTypeOf<{ id: 1 } | null>();
expectTypeOf(mapAsync(source, (n) => n * 2)).toEqualTypeOf<AsyncGenerator<number, void>>();
expectTypeOf(AsyncStream.of(asyncSource)).toEqualTypeOf<AsyncStream<number>>();

declare const either: Source<number> | AsyncIterable<number> | Promise<number[]>;
if (Symbol.asyncIterator in either) expectTypeOf(either).toEqualTypeOf<AsyncIterable<number>>();
if ("then" in either) expectTypeOf(either).toEqualTypeOf<Promise<number[]>>();

// These tests have the `DOM` library alone.
declare const webStream: ReadableStream<number>;
export const annotated: AsyncSource<number> = webStream;
expectTypeOf(toArrayAsync(webStream)).resolves.toEqualTypeOf<number[]>();

// A hint adds no item.
declare const pairs: Parameters<typeof toMap>[0];
expectTypeOf(toArray(pairs)).toExtend<(readonly [unknown, unknown])[]>();

expectTypeOf(Stream.of<never>([])).toEqualTypeOf<Stream<never>>();
expectTypeOf(AsyncStream.of<never>([])).toEqualTypeOf<AsyncStream<never>>();
// @ts-expect-error A number is not `never`.
Stream.of<never>([1]);

// Every `Error` has a `name` too, which does not make a user one.
interface User {
  name: string;
}
class NotFound extends Error {}
declare const found: (User | NotFound)[];
const isNotFound = (item: unknown): item is NotFound => item instanceof NotFound;
expectTypeOf(partition(found, isNotFound)[1]).toEqualTypeOf<User[]>();
expectTypeOf((await partitionAsync(found, isNotFound))[1]).toEqualTypeOf<User[]>();
expectTypeOf(filterFalse(found, isNotFound)).toEqualTypeOf<Generator<User, void>>();
expectTypeOf(Stream.of(found).partition(isNotFound)[1]).toEqualTypeOf<User[]>();

// A row has no symbol keys.
const tag = Symbol();
const tagged = { id: [1], 2: "ab", [tag]: [true] };
type Row = { id: number; 2: string };
expectTypeOf(zipKeyed(tagged)).toEqualTypeOf<Generator<Row, void>>();
expectTypeOf(zipKeyedAsync(tagged)).toEqualTypeOf<AsyncGenerator<Row, void>>();
expectTypeOf(cartesianProductKeyed(tagged)).toEqualTypeOf<Generator<Row, void>>();
expectTypeOf(cartesianProductKeyedAsync(tagged)).toEqualTypeOf<AsyncGenerator<Row, void>>();

export function rowsOf<Inputs extends Record<string, Source>>(
  record: Inputs,
): Iterable<{ [K in keyof Inputs]: ItemOf<Inputs[K]> }> {
  return zipKeyed(record);
}
export function rowsOfAny<Inputs extends Record<keyof Inputs, Source>>(
  record: Inputs,
): Iterable<{ [K in keyof Inputs]: ItemOf<Inputs[K]> }> {
  return zipKeyed(record);
}
export function columnOf<Inputs extends Record<string, Source>>(record: Inputs, key: keyof Inputs) {
  return [...zipKeyed(record)].map((row) => row[key]);
}
export function rowsByName<K extends string>(
  columns: Record<K, number[]>,
): Iterable<Record<K, number>> {
  return zipKeyed(columns);
}
