import { expectTypeOf } from "expect-type";
import { AsyncStream, combinatorics, Stream } from "../../src/index.js";

declare const numbers: readonly number[];
declare const remote: AsyncIterable<number>;
declare const table: string[][];

type Rows<Row> = Generator<Row, void>;
type AsyncRows<Row> = AsyncGenerator<Row, void>;

expectTypeOf(combinatorics.cartesianProduct(numbers, "ab")).toEqualTypeOf<Rows<[number, string]>>();
expectTypeOf(combinatorics.cartesianProduct(...table)).toEqualTypeOf<Rows<string[]>>();
expectTypeOf(combinatorics.cartesianProductAsync(remote, [Promise.resolve("a")])).toEqualTypeOf<
  AsyncRows<[number, string]>
>();
expectTypeOf(combinatorics.cartesianProductFrom([numbers, "ab"], 1n)).toEqualTypeOf<
  Rows<[number, string]>
>();
expectTypeOf(combinatorics.cartesianProductFrom([[1, 2], ["a"]], 1)).toEqualTypeOf<
  Rows<[number, string]>
>();
expectTypeOf(combinatorics.cartesianProductFrom(table, 1)).toEqualTypeOf<Rows<string[]>>();
expectTypeOf(combinatorics.cartesianProductFromAsync([remote, "ab"] as const, 1)).toEqualTypeOf<
  AsyncRows<[number, string]>
>();

expectTypeOf(combinatorics.permutations(numbers)).toEqualTypeOf<Rows<number[]>>();
expectTypeOf(combinatorics.combinations(numbers, 2)).toEqualTypeOf<Rows<number[]>>();
expectTypeOf(combinatorics.combinationsWithReplacement(numbers, 2)).toEqualTypeOf<Rows<number[]>>();
expectTypeOf(combinatorics.cartesianPower(numbers, 2)).toEqualTypeOf<Rows<number[]>>();
expectTypeOf(combinatorics.powerset(numbers)).toEqualTypeOf<Rows<number[]>>();
expectTypeOf(combinatorics.distinctPermutations(numbers)).toEqualTypeOf<Rows<number[]>>();
expectTypeOf(combinatorics.partitions(numbers)).toEqualTypeOf<Rows<number[][]>>();
expectTypeOf(combinatorics.combinationsFrom(numbers, 2, 1n)).toEqualTypeOf<Rows<number[]>>();
expectTypeOf(combinatorics.permutationsFrom(numbers, undefined, 1)).toEqualTypeOf<Rows<number[]>>();

expectTypeOf(combinatorics.permutationsAsync(remote)).toEqualTypeOf<AsyncRows<number[]>>();
expectTypeOf(combinatorics.combinationsAsync(remote, 2)).toEqualTypeOf<AsyncRows<number[]>>();
expectTypeOf(combinatorics.combinationsWithReplacementAsync(remote, 2)).toEqualTypeOf<
  AsyncRows<number[]>
>();
expectTypeOf(combinatorics.cartesianPowerAsync(remote, 2)).toEqualTypeOf<AsyncRows<number[]>>();
expectTypeOf(combinatorics.powersetAsync(remote)).toEqualTypeOf<AsyncRows<number[]>>();
expectTypeOf(combinatorics.distinctPermutationsAsync(remote)).toEqualTypeOf<AsyncRows<number[]>>();
expectTypeOf(combinatorics.partitionsAsync(remote)).toEqualTypeOf<AsyncRows<number[][]>>();
expectTypeOf(combinatorics.combinationsFromAsync(remote, 2, 1n)).toEqualTypeOf<
  AsyncRows<number[]>
>();
expectTypeOf(combinatorics.permutationsFromAsync(remote, undefined, 1)).toEqualTypeOf<
  AsyncRows<number[]>
>();

expectTypeOf(combinatorics.countCombinations(5, 2)).toEqualTypeOf<bigint>();
expectTypeOf(combinatorics.countPermutations(5)).toEqualTypeOf<bigint>();

const stream = Stream.of(numbers);
expectTypeOf(stream.cartesianProductWith("ab")).toEqualTypeOf<Stream<[number, string]>>();
expectTypeOf(stream.permutations()).toEqualTypeOf<Stream<number[]>>();
expectTypeOf(stream.combinations(2)).toEqualTypeOf<Stream<number[]>>();
expectTypeOf(stream.combinationsWithReplacement(2)).toEqualTypeOf<Stream<number[]>>();
expectTypeOf(stream.cartesianPower(2)).toEqualTypeOf<Stream<number[]>>();
expectTypeOf(stream.powerset()).toEqualTypeOf<Stream<number[]>>();
expectTypeOf(stream.distinctPermutations()).toEqualTypeOf<Stream<number[]>>();
expectTypeOf(stream.partitions()).toEqualTypeOf<Stream<number[][]>>();

const asyncStream = AsyncStream.of(remote);
expectTypeOf(asyncStream.cartesianProductWith("ab")).toEqualTypeOf<AsyncStream<[number, string]>>();
expectTypeOf(asyncStream.permutations()).toEqualTypeOf<AsyncStream<number[]>>();
expectTypeOf(asyncStream.combinations(2)).toEqualTypeOf<AsyncStream<number[]>>();
expectTypeOf(asyncStream.combinationsWithReplacement(2)).toEqualTypeOf<AsyncStream<number[]>>();
expectTypeOf(asyncStream.cartesianPower(2)).toEqualTypeOf<AsyncStream<number[]>>();
expectTypeOf(asyncStream.powerset()).toEqualTypeOf<AsyncStream<number[]>>();
expectTypeOf(asyncStream.distinctPermutations()).toEqualTypeOf<AsyncStream<number[]>>();
expectTypeOf(asyncStream.partitions()).toEqualTypeOf<AsyncStream<number[][]>>();

// @ts-expect-error An async source needs the twin.
combinatorics.cartesianProduct(numbers, remote);
// @ts-expect-error Also in an array of inputs.
combinatorics.cartesianProductFrom([remote], 0);
// @ts-expect-error Combinations have no default length.
combinatorics.combinations(numbers);
// @ts-expect-error A rank is a number or a bigint.
combinatorics.permutationsFromAsync(remote, 2, "1");
// @ts-expect-error Counting takes the number of items, not the items.
combinatorics.countCombinations(numbers, 2);
