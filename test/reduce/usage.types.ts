import { expectTypeOf } from "expect-type";
import { byValue, reduce } from "../../src/index.js";
import type { Sale } from "../harness/sale.js";

declare const sales: readonly Sale[];
type Click = { kind: "click"; x: number };
type Press = { kind: "press"; key: string };
declare const events: readonly (Click | Press)[];
declare function isClick(event: Click | Press): event is Click;
declare const rows: number[][];
declare const stock: Partial<Record<Sale["region"], number>>;
declare const names: (string | null)[];

expectTypeOf(rows.map(reduce.toSum)).toEqualTypeOf<number[]>();
expectTypeOf(rows.map(reduce.toMedian)).toEqualTypeOf<(number | undefined)[]>();
expectTypeOf(reduce.toSumBy(sales, (s) => s.cents)).toEqualTypeOf<bigint>();
expectTypeOf(reduce.toSumBy(stock, ([, count]) => count ?? 0)).toEqualTypeOf<number>();
expectTypeOf(reduce.toAverageBy(sales, (s) => s.total)).toEqualTypeOf<number | undefined>();
expectTypeOf(reduce.toMax(sales, (s) => s.paidAt)).toEqualTypeOf<Sale | undefined>();
expectTypeOf(reduce.toSmallest(sales, 3, (s) => [s.coupon, -s.total])).toEqualTypeOf<Sale[]>();
expectTypeOf(reduce.find(events, isClick)).toEqualTypeOf<Click | undefined>();
expectTypeOf(reduce.toFirstOr(sales, null)).toEqualTypeOf<Sale | null>();
expectTypeOf(reduce.toLastOr(rows, [])).toEqualTypeOf<number[] | never[]>();
expectTypeOf(reduce.toMostCommon(sales, 1, (s) => s.region)).toEqualTypeOf<
  [Sale["region"], number][]
>();
expectTypeOf(reduce.toFrequencies(rows, byValue())).toEqualTypeOf<Map<number[], number>>();
expectTypeOf(reduce.toValue(sales, (sum, s) => sum + s.total, 0)).toEqualTypeOf<number>();
expectTypeOf(reduce.toText(["a", new Uint8Array(1)])).toEqualTypeOf<string>();
expectTypeOf(reduce.toJoined(names, ", ")).toEqualTypeOf<string>();
const [low, high] = reduce.toMinMax(sales, (s) => s.total);
if (low) expectTypeOf(high).toEqualTypeOf<Sale>();
const [, p95] = reduce.toQuantiles(rows.flat(), [0.5, 0.95]);
expectTypeOf(p95).toEqualTypeOf<number | undefined>();

export function sumOf<K extends string>(items: Record<K, number>[], field: K): number {
  return reduce.toSumBy(items, (item) => item[field]);
}
export function totalOf<T extends { total: number }>(items: T[]): number {
  return reduce.toSumBy(items, (item) => item.total);
}
export function best<T, K extends keyof T>(
  items: T[],
  score: (value: T[K]) => number,
  field: K,
): T | undefined {
  return reduce.toMax(items, (item) => score(item[field]));
}
