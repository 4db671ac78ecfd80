import { expectTypeOf } from "expect-type";
import { createPipe, reduce, set, single, Stream, transform } from "../../src/index.js";
import type { First, Last, Pipe, PipeOperation, PipeOperationSequence } from "../../src/index.js";

expectTypeOf<First<[1, 2, 3]>>().toEqualTypeOf<1>();
expectTypeOf<Last<readonly [1, 2, 3]>>().toEqualTypeOf<3>();
expectTypeOf<First<[]> | Last<[]>>().toBeNever();
expectTypeOf<PipeOperationSequence<[1, 2, 3]>>().toEqualTypeOf<
  [PipeOperation<1, 2>, PipeOperation<2, 3>]
>();

const isLong = createPipe(
  (n: number) => n.toFixed(),
  (text) => text.length > 2,
);
expectTypeOf(isLong).toEqualTypeOf<Pipe<[number, string, boolean]>>();
expectTypeOf(isLong(1)).toEqualTypeOf<boolean>();
expectTypeOf(isLong.add((long) => [long])(1)).toEqualTypeOf<boolean[]>();
expectTypeOf(createPipe(Number, isLong)("1")).toEqualTypeOf<boolean>();
expectTypeOf(createPipe()(new Date())).toEqualTypeOf<Date>();
expectTypeOf(createPipe().add((n: number) => [n])).toEqualTypeOf<Pipe<[number, number[]]>>();

// The types may be spelled out, as a list or as a tuple.
expectTypeOf(createPipe<number, string>((n) => n.toFixed())(1)).toEqualTypeOf<string>();
expectTypeOf(createPipe<[number, string]>((n) => n.toFixed())(1)).toEqualTypeOf<string>();

// prettier-ignore
const twenty = createPipe(
  (n: number) => `${n}`, (s) => s.length, (n) => n.toFixed(), (s) => s.length, (n) => n.toFixed(),
  (s) => s.length, (n) => n.toFixed(), (s) => s.length, (n) => n.toFixed(), (s) => s.length,
  (n) => n.toFixed(), (s) => s.length, (n) => n.toFixed(), (s) => s.length, (n) => n.toFixed(),
  (s) => s.length, (n) => n.toFixed(), (s) => s.length, (n) => n.toFixed(), (s) => [s],
);
expectTypeOf(twenty.add((list) => new Set(list))(1)).toEqualTypeOf<Set<string>>();

// The library's functions take their types from the step before.
const total = createPipe(
  set.distinct<number[]>,
  (numbers) => single.map(numbers, (n) => n * n),
  reduce.toSum,
);
expectTypeOf(total([1])).toEqualTypeOf<number>();
const bigints = createPipe((numbers: Iterable<number>) => single.map(numbers, BigInt));
expectTypeOf(createPipe(bigints, set.distinct, reduce.toSum)([1])).toEqualTypeOf<bigint>();
expectTypeOf(bigints.add(set.distinct).add(reduce.toMax)([1])).toEqualTypeOf<bigint | undefined>();
expectTypeOf(
  createPipe(bigints, single.sort, single.enumerate, transform.toMap)([1]),
).toEqualTypeOf<Map<number, bigint>>();
expectTypeOf(createPipe(bigints, set.distinctAsync, reduce.toSumAsync)([1])).toEqualTypeOf<
  Promise<bigint>
>();
expectTypeOf(Stream.of([1]).pipe(bigints)).toEqualTypeOf<Stream<bigint>>();

export function firstOf<T>(items: T[]): T | undefined {
  return createPipe(
    (all: T[]) => all.slice(0, 1),
    (some) => some[0],
  )(items);
}

// @ts-expect-error The input is a number.
isLong("1");
// @ts-expect-error The step before gives a boolean.
isLong.add((text: string) => text);
// @ts-expect-error The step before gives a string.
createPipe(String, (n: number) => n);
// @ts-expect-error A step gets one argument.
createPipe((a: number, b: number) => a + b);
// @ts-expect-error A step is a function.
createPipe(String, undefined);
// @ts-expect-error Dates cannot be summed.
createPipe((date: Date) => [date], reduce.toSum);
// @ts-expect-error An async step needs a twin after it.
createPipe(bigints, set.distinctAsync, reduce.toSum);
