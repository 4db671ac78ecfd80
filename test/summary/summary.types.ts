import { expectTypeOf } from "expect-type";
import { AsyncStream, Stream, summary } from "../../src/index.js";

declare const numbers: readonly number[];
declare const remote: AsyncIterable<string>;
declare const value: unknown;

expectTypeOf(summary.allMatch({ a: 1 }, ([key, n]) => key.length === n)).toEqualTypeOf<boolean>();
expectTypeOf(summary.exactlyNAsync(remote, 1, async (word) => word.trim())).toEqualTypeOf<
  Promise<boolean>
>();
expectTypeOf(summary.sameAsync(numbers, remote)).toEqualTypeOf<Promise<boolean>>();
expectTypeOf(summary.isStringAsync(value)).toEqualTypeOf<Promise<boolean>>();
expectTypeOf(Stream.of(numbers).allEqual((n) => n % 2)).toEqualTypeOf<boolean>();
expectTypeOf(AsyncStream.of(remote).arePermutationsWith("a")).toEqualTypeOf<Promise<boolean>>();

if (summary.isString(value)) expectTypeOf(value).toEqualTypeOf<string>();
if (summary.isIterable(value)) expectTypeOf(value).toEqualTypeOf<Iterable<unknown>>();
if (summary.isAsyncIterable(value)) expectTypeOf(value).toEqualTypeOf<AsyncIterable<unknown>>();
if (summary.isIterator(value)) expectTypeOf(value).toEqualTypeOf<Iterator<unknown>>();

// @ts-expect-error An async source needs the twin.
summary.same(numbers, remote);
// @ts-expect-error The predicate takes the items.
summary.anyMatch(numbers, (word: string) => word);
// @ts-expect-error It is not optional.
Stream.of(numbers).noneMatch();
