import { expectTypeOf } from "expect-type";
import {
  AsyncStream,
  single,
  Stream,
  type Attempt,
  type Ending,
  type Pair,
  type Progress,
} from "../../src/index.js";

type Items<T> = Generator<T, void>;
type AsyncItems<T> = AsyncGenerator<T, void>;

declare const mixed: readonly (number | string)[];
declare const remote: AsyncIterable<number>;

expectTypeOf(single.map({ a: 1 }, ([key, value]) => key.repeat(value))).toEqualTypeOf<
  Generator<string, void>
>();
expectTypeOf(single.mapAsync(remote, async (n) => [n])).toEqualTypeOf<
  AsyncGenerator<number[], void>
>();
expectTypeOf(single.filter(mixed, (item) => typeof item === "string")).toEqualTypeOf<
  Generator<string, void>
>();
expectTypeOf(single.limitAsync(Promise.resolve([Promise.resolve(1)]), 1)).toEqualTypeOf<
  AsyncGenerator<number, void>
>();
expectTypeOf(single.chunkwise("abc", 2)).toEqualTypeOf<Generator<string[], void>>();

expectTypeOf(single.filterFalse(mixed, (item) => typeof item === "string")).toEqualTypeOf<
  Items<number>
>();
expectTypeOf(single.takeWhile(mixed, (item) => typeof item === "string")).toEqualTypeOf<
  Items<string>
>();
expectTypeOf(single.takeThrough(mixed, Boolean)).toEqualTypeOf<Items<number | string>>();
expectTypeOf(single.dropWhile("a", (char) => char.length)).toEqualTypeOf<Items<string>>();
expectTypeOf(single.compress("a", [1])).toEqualTypeOf<Items<string>>();
expectTypeOf(single.skip("a", 1)).toEqualTypeOf<Items<string>>();
expectTypeOf(single.slice("a")).toEqualTypeOf<Items<string>>();
expectTypeOf(single.takeLast("a", 1)).toEqualTypeOf<Items<string>>();
expectTypeOf(single.dropLast("a", 1)).toEqualTypeOf<Items<string>>();
expectTypeOf(single.filterMap([1], (n) => (n > 0 ? [n] : null))).toEqualTypeOf<Items<number[]>>();
expectTypeOf(single.starMap([[1, "a"]], (times, text) => text.repeat(times))).toEqualTypeOf<
  Items<string>
>();
expectTypeOf(single.tryMap([1], (n) => [n])).toEqualTypeOf<Items<Attempt<number, number[]>>>();
expectTypeOf(single.enumerate("a")).toEqualTypeOf<Items<[number, string]>>();
expectTypeOf(single.keys(new Map([[1, "a"]]))).toEqualTypeOf<Items<number>>();
expectTypeOf(single.values({ a: 1 })).toEqualTypeOf<Items<number>>();
expectTypeOf(single.values([["a", 1]])).toEqualTypeOf<Items<number>>();
expectTypeOf(single.accumulate([1], (a, b) => a + b)).toEqualTypeOf<Items<number>>();
expectTypeOf(single.accumulate([1], (text, n) => text + n, "")).toEqualTypeOf<Items<string>>();
expectTypeOf(single.intersperse([1], null)).toEqualTypeOf<Items<number | null>>();
expectTypeOf(single.defaultIfEmpty([1], null)).toEqualTypeOf<Items<number | null>>();
expectTypeOf(single.repeat([1], 2)).toEqualTypeOf<Items<number[]>>();
expectTypeOf(single.peek([1], (n) => n.toFixed())).toEqualTypeOf<Items<number>>();
expectTypeOf(
  single.finalize([1], (ending) => expectTypeOf(ending).toEqualTypeOf<Ending>()),
).toEqualTypeOf<Items<number>>();
expectTypeOf(
  single.reportProgress([1], (each) => expectTypeOf(each).toEqualTypeOf<Progress>()),
).toEqualTypeOf<Items<number>>();
expectTypeOf(single.reverse("a")).toEqualTypeOf<Items<string>>();
expectTypeOf(single.sort([1], (a, b) => a - b)).toEqualTypeOf<Items<number>>();
expectTypeOf(
  single.sortBy("a", (char) => char.length, { by: (char) => char.trim(), descending: true }),
).toEqualTypeOf<Items<string>>();
expectTypeOf(single.groupBy([1], (n) => n > 0)).toEqualTypeOf<Items<[boolean, number[]]>>();
expectTypeOf(single.groupBy([1], (n) => [String(n)])).toEqualTypeOf<Items<[string, number[]]>>();
expectTypeOf(
  single.groupBy(
    [1],
    (n) => n,
    (n) => n,
  ),
).toEqualTypeOf<Items<[number, Record<string, number>]>>();
expectTypeOf(single.groupConsecutive("a")).toEqualTypeOf<Items<[string, string[]]>>();
expectTypeOf(single.groupConsecutive("a", (char) => char.length)).toEqualTypeOf<
  Items<[number, string[]]>
>();
expectTypeOf(single.pairwise([1])).toEqualTypeOf<Items<Pair<number>>>();
expectTypeOf(single.windows([1], 2)).toEqualTypeOf<Items<number[]>>();
expectTypeOf(single.chunkwiseOverlap([1], 2, 1)).toEqualTypeOf<Items<number[]>>();
expectTypeOf(single.chunkwiseFilled([1], 2, null)).toEqualTypeOf<Items<(number | null)[]>>();
expectTypeOf(single.chunkwiseByWeight("a", 2, (char) => char.length)).toEqualTypeOf<
  Items<string[]>
>();
expectTypeOf(single.splitAt([1], (n) => n > 0)).toEqualTypeOf<Items<number[]>>();
expectTypeOf(single.splitWhen([1], (a, b) => a > b)).toEqualTypeOf<Items<number[]>>();
expectTypeOf(
  single.between(
    [1],
    (n) => n > 0,
    (n) => n < 0,
  ),
).toEqualTypeOf<Items<number[]>>();

expectTypeOf(single.filterFalseAsync(mixed, (item) => typeof item === "string")).toEqualTypeOf<
  AsyncItems<number>
>();
expectTypeOf(single.takeWhileAsync(mixed, (item) => typeof item === "string")).toEqualTypeOf<
  AsyncItems<string>
>();
expectTypeOf(single.compressAsync("a", remote)).toEqualTypeOf<AsyncItems<string>>();
expectTypeOf(single.filterMapAsync(remote, async (n) => (n > 0 ? [n] : null))).toEqualTypeOf<
  AsyncItems<number[]>
>();
expectTypeOf(
  single.starMapAsync([[1, "a"]], async (times, text) => text.repeat(times)),
).toEqualTypeOf<AsyncItems<string>>();
expectTypeOf(single.tryMapAsync(remote, async (n) => [n])).toEqualTypeOf<
  AsyncItems<Attempt<number, number[]>>
>();
expectTypeOf(single.valuesAsync({ a: Promise.resolve(1) })).toEqualTypeOf<AsyncItems<number>>();
expectTypeOf(single.accumulateAsync(remote, async (text, n) => text + n, "")).toEqualTypeOf<
  AsyncItems<string>
>();
expectTypeOf(single.defaultIfEmptyAsync(remote, Promise.resolve(null))).toEqualTypeOf<
  AsyncItems<number | null>
>();
expectTypeOf(single.repeatAsync(Promise.resolve(1), 2)).toEqualTypeOf<AsyncItems<number>>();
expectTypeOf(single.sortByAsync(remote, async (n) => -n)).toEqualTypeOf<AsyncItems<number>>();
expectTypeOf(single.groupByAsync(remote, async (n) => [n > 0])).toEqualTypeOf<
  AsyncItems<[boolean, number[]]>
>();
expectTypeOf(single.groupConsecutiveAsync(remote, async (n) => n > 0)).toEqualTypeOf<
  AsyncItems<[boolean, number[]]>
>();
expectTypeOf(single.chunkwiseByWeightAsync(remote, 2, async (n) => n)).toEqualTypeOf<
  AsyncItems<number[]>
>();

expectTypeOf(Stream.of({ a: 1 }).starMap((key, n) => key.repeat(n))).toEqualTypeOf<
  Stream<string>
>();
expectTypeOf(Stream.of({ a: 1 }).values()).toEqualTypeOf<Stream<number>>();
expectTypeOf(Stream.of("a").groupBy((char) => [char.length])).toEqualTypeOf<
  Stream<[number, string[]]>
>();
expectTypeOf(AsyncStream.of(mixed).filterFalse((item) => typeof item === "string")).toEqualTypeOf<
  AsyncStream<number>
>();

// @ts-expect-error An async source needs the twin.
single.map(remote, String);
// @ts-expect-error So does a promise.
single.limit(Promise.resolve([1]), 1);
// @ts-expect-error A number is not a source.
single.limitAsync(42, 1);
// @ts-expect-error Only pairs have keys.
single.keys([1]);
// @ts-expect-error The same holds on a stream.
Stream.of([1]).keys();
// @ts-expect-error The mapper has to fit the rows.
single.starMap([[1, "a"]], (a: number, b: number) => a + b);
// @ts-expect-error Without `initial` the state is an item.
single.accumulate([1], (_, n) => String(n));
// @ts-expect-error A comparator is synchronous.
single.sortAsync(remote, async (a, b) => a - b);
// @ts-expect-error A key is a function, not a property's name.
single.sortBy([{ a: 1 }], "a");
// @ts-expect-error A weight is a number.
single.chunkwiseByWeight("a", 1, (char) => char);
