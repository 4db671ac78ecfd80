import { expectTypeOf } from "expect-type";
import { AsyncStream, reduce, Stream, type Numeric, type Pair } from "../../src/index.js";

declare const numbers: readonly number[];
declare const bigints: Set<bigint>;
declare const numerics: Numeric[];
declare const words: string[];
declare const mixed: (number | string)[];
declare const remote: AsyncIterable<bigint>;

const isString = (item: unknown) => typeof item === "string";

expectTypeOf(reduce.toSum(numbers)).toEqualTypeOf<number>();
expectTypeOf(reduce.toSum(bigints)).toEqualTypeOf<bigint>();
expectTypeOf(reduce.toSum(numerics)).toEqualTypeOf<number | bigint>();
expectTypeOf(reduce.toSum([1, "2", true, null])).toEqualTypeOf<number>();
expectTypeOf(reduce.toSum([])).toEqualTypeOf<number>();
expectTypeOf(reduce.toSumAsync(remote)).toEqualTypeOf<Promise<bigint>>();
expectTypeOf(reduce.toSumAsync([Promise.resolve(1), 2])).toEqualTypeOf<Promise<number>>();
expectTypeOf(reduce.toProduct(bigints)).toEqualTypeOf<bigint | undefined>();
expectTypeOf(reduce.toRangeAsync(remote)).toEqualTypeOf<Promise<bigint>>();
expectTypeOf(reduce.toAverage(bigints)).toEqualTypeOf<number | undefined>();
expectTypeOf(Stream.of(bigints).toSum()).toEqualTypeOf<bigint>();
expectTypeOf(AsyncStream.of(remote).toProduct()).toEqualTypeOf<Promise<bigint | undefined>>();

// @ts-expect-error Only items that can be numbers add up.
reduce.toSum(words);
// @ts-expect-error A record's items are its entries.
reduce.toProduct({ a: 1 });
// @ts-expect-error `undefined` is not a number.
reduce.toRange([1, undefined]);
// @ts-expect-error Promises need the twin.
reduce.toAverage([Promise.resolve(1)]);
// @ts-expect-error The twin is as strict.
reduce.toSumAsync([Promise.resolve({})]);
// @ts-expect-error So is the method.
Stream.of(words).toSum();
// @ts-expect-error And the async one.
AsyncStream.of(words).toAverage();

expectTypeOf(reduce.toValue(numbers, (a, b) => a + b)).toEqualTypeOf<number | undefined>();
expectTypeOf(reduce.toValue(words, (sum, word) => sum + word.length, 0)).toEqualTypeOf<number>();
expectTypeOf(reduce.toValueAsync(remote, async (a, b) => a + b)).toEqualTypeOf<
  Promise<bigint | undefined>
>();
expectTypeOf(reduce.toValueAsync(remote, async (text, n) => text + n, "")).toEqualTypeOf<
  Promise<string>
>();
expectTypeOf(Stream.of(numbers).toValue((text, n) => text + n, "")).toEqualTypeOf<string>();
// @ts-expect-error Without a seed, the state is an item.
reduce.toValue(words, (_, word) => word.length);

expectTypeOf(reduce.toMin(words, (word) => word.length)).toEqualTypeOf<string | undefined>();
expectTypeOf(reduce.toMaxAsync(remote, async (n) => -n)).toEqualTypeOf<
  Promise<bigint | undefined>
>();
expectTypeOf(reduce.toMinMax(numbers)).toEqualTypeOf<Pair<number> | Pair<undefined>>();
expectTypeOf(reduce.toLargest({ a: 1 }, 2, ([, n]) => n)).toEqualTypeOf<[string, number][]>();
expectTypeOf(reduce.toSmallestAsync(remote, 2)).toEqualTypeOf<Promise<bigint[]>>();
// @ts-expect-error An object is not a key.
reduce.toMax(words, (word) => ({ word }));
// @ts-expect-error Only the twin awaits a key.
reduce.toSmallest(words, 1, async (word) => word);

expectTypeOf(reduce.find(mixed, isString)).toEqualTypeOf<string | undefined>();
expectTypeOf(reduce.findLast(mixed, (item) => item)).toEqualTypeOf<number | string | undefined>();
expectTypeOf(reduce.findLastAsync(mixed, isString)).toEqualTypeOf<Promise<string | undefined>>();
expectTypeOf(Stream.of(mixed).findLast(isString)).toEqualTypeOf<string | undefined>();
expectTypeOf(AsyncStream.of(mixed).find(isString)).toEqualTypeOf<Promise<string | undefined>>();
expectTypeOf(reduce.findIndex(words, (word) => word.length)).toEqualTypeOf<number>();
expectTypeOf(reduce.findLastIndexAsync(remote, async (n) => n)).toEqualTypeOf<Promise<number>>();

expectTypeOf(reduce.toFirst(words)).toEqualTypeOf<string>();
expectTypeOf(reduce.toLastAsync(remote)).toEqualTypeOf<Promise<bigint>>();
expectTypeOf(reduce.toFirstAndLast(numbers)).toEqualTypeOf<Pair<number>>();
expectTypeOf(reduce.toNth(bigints, 1)).toEqualTypeOf<bigint>();
expectTypeOf(reduce.toOnlyAsync(Promise.resolve(words))).toEqualTypeOf<Promise<string>>();
expectTypeOf(reduce.toCountAsync(remote)).toEqualTypeOf<Promise<number>>();
expectTypeOf(reduce.toJoined(mixed)).toEqualTypeOf<string>();
expectTypeOf(reduce.forEachAsync(remote, (n) => n + 1n)).toEqualTypeOf<Promise<void>>();
// @ts-expect-error An async source needs the twin.
reduce.toCount(remote);

expectTypeOf(reduce.toFrequencies(words)).toEqualTypeOf<Map<string, number>>();
expectTypeOf(reduce.toFrequenciesAsync(remote, async (n) => n > 0)).toEqualTypeOf<
  Promise<Map<boolean, number>>
>();
expectTypeOf(Stream.of(words).toFrequencies((word) => word.length)).toEqualTypeOf<
  Map<number, number>
>();
