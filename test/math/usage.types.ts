import { expectTypeOf } from "expect-type";
import { math, single } from "../../src/index.js";
import type { Sale } from "../harness/sale.js";

declare const sales: readonly Sale[];
declare const readings: readonly (number | null)[];
declare const samples: Float64Array;
declare const limits: { from: number; to?: number };
declare const dice: (1 | 2 | 3)[];
declare const opening: number | undefined;

expectTypeOf([...math.range(limits.from, limits.to)]).toEqualTypeOf<number[]>();
expectTypeOf([...math.range(0n, 9n, 3n)]).toEqualTypeOf<bigint[]>();
expectTypeOf([
  ...math.runningTotal(
    single.map(sales, (s) => s.cents),
    0n,
  ),
]).toEqualTypeOf<bigint[]>();
expectTypeOf([
  ...math.runningTotal(
    sales.map((s) => s.total),
    opening,
  ),
]).toEqualTypeOf<number[]>();
expectTypeOf([...math.runningMax(readings)]).toEqualTypeOf<number[]>();
expectTypeOf([...math.runningAverage(samples)]).toEqualTypeOf<number[]>();
expectTypeOf([...math.runningProduct(dice, 10)]).toEqualTypeOf<number[]>();
expectTypeOf(math.runningDifferenceAsync(Promise.resolve(samples))).toEqualTypeOf<
  AsyncGenerator<number, void>
>();

export function balances<T>(items: Iterable<T>, amount: (item: T) => number): number[] {
  return [...math.runningTotal(single.map(items, amount), 0)];
}
export function peaks<K extends string>(rows: Record<K, number>[], column: K): number[] {
  return [...math.runningMax(rows.map((row): number => row[column]))];
}
