import { expectTypeOf } from "expect-type";
import { AsyncStream, math, Stream } from "../../src/index.js";

declare const numbers: readonly number[];
declare const bigints: bigint[];
declare const words: string[];
declare const remote: AsyncIterable<bigint>;

expectTypeOf(math.runningTotal(numbers, 0)).toEqualTypeOf<Generator<number, void>>();
expectTypeOf(math.runningTotal(bigints, 0n)).toEqualTypeOf<Generator<bigint, void>>();
expectTypeOf(math.runningDifference([1, 2n])).toEqualTypeOf<Generator<number | bigint, void>>();
expectTypeOf(math.runningMin(["1", true, null])).toEqualTypeOf<Generator<number, void>>();
expectTypeOf(math.runningAverage(bigints)).toEqualTypeOf<Generator<number, void>>();
expectTypeOf(math.runningProductAsync(remote)).toEqualTypeOf<AsyncGenerator<bigint, void>>();
expectTypeOf(Stream.of(bigints).runningMax()).toEqualTypeOf<Stream<bigint>>();
expectTypeOf(AsyncStream.of(remote).runningAverage()).toEqualTypeOf<AsyncStream<number>>();

// @ts-expect-error Only items that can be numbers add up.
math.runningTotal(words);
// @ts-expect-error The twin is as strict.
math.runningMaxAsync(Promise.resolve(words));
// @ts-expect-error So is the method.
Stream.of(words).runningTotal();
// @ts-expect-error The same goes for `initial`.
math.runningProduct(numbers, "many");

expectTypeOf(math.range(3)).toEqualTypeOf<Generator<number, void>>();
expectTypeOf(math.range(0n, Infinity, 2n)).toEqualTypeOf<Generator<bigint, void>>();
expectTypeOf(math.rangeAsync(3n)).toEqualTypeOf<AsyncGenerator<bigint, void>>();
expectTypeOf(Stream.ofRange(1n, 3n)).toEqualTypeOf<Stream<bigint>>();
expectTypeOf(AsyncStream.ofRange(1, 3)).toEqualTypeOf<AsyncStream<number>>();

// @ts-expect-error `start` and `step` are of one type.
math.range(0n, 9n, 2);
