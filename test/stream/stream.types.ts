import { expectTypeOf } from "expect-type";
import { AsyncStream, Stream } from "../../src/index.js";

expectTypeOf(Stream.ofCount()).toEqualTypeOf<Stream<number>>();
expectTypeOf(Stream.ofCount(1n)).toEqualTypeOf<Stream<bigint>>();
expectTypeOf(AsyncStream.ofRange(3n).toSum()).toEqualTypeOf<Promise<bigint>>();
expectTypeOf(Stream.of({ a: 1 }).toArray()).toEqualTypeOf<[string, number][]>();
expectTypeOf(Stream.of([Promise.resolve(1)]).toAsync()).toEqualTypeOf<AsyncStream<number>>();
expectTypeOf(Stream.of([1]).prependWith("a").toArray()).toEqualTypeOf<(number | string)[]>();

const [left, right] = Stream.of("ab").tee(2);
expectTypeOf(left.zipWith(right).toFirst()).toEqualTypeOf<[string, string]>();
expectTypeOf(AsyncStream.of([1]).tee(1)).toEqualTypeOf<[AsyncStream<number>]>();

function* lengths(words: Iterable<string>) {
  for (const word of words) yield word.length;
}
expectTypeOf(Stream.of(["a"]).pipe(lengths)).toEqualTypeOf<Stream<number>>();

// @ts-expect-error The operation takes strings.
Stream.of([1]).pipe(lengths);
// @ts-expect-error A stream cannot wait.
Stream.of(AsyncStream.of([1]));
// @ts-expect-error The first item out would be a bigint among numbers.
Stream.of([1]).runningTotal(1n);
