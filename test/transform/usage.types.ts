import { expectTypeOf } from "expect-type";
import { byValue, single, transform } from "../../src/index.js";
import type { Sale } from "../harness/sale.js";

declare const sales: readonly Sale[];
type Click = { kind: "click"; x: number };
type Press = { kind: "press"; key: string };
declare const events: readonly (Click | Press)[];
declare function isClick(event: Click | Press): event is Click;
declare const prices: Record<Sale["region"], number>;
declare function idOf(row: { id: number }): number;

expectTypeOf(transform.toIndex(sales, idOf)).toEqualTypeOf<Map<number, Sale>>();
expectTypeOf(transform.toGroups(sales, (s) => s.region, idOf)).toEqualTypeOf<
  Map<Sale["region"], number[]>
>();
expectTypeOf(
  transform.toGroups(
    sales,
    byValue((s) => [s.id, s.coupon]),
  ),
).toEqualTypeOf<Map<[number, string | undefined], Sale[]>>();
expectTypeOf(transform.toMap(single.map(sales, (s) => [s.id, s.paidAt] as const))).toEqualTypeOf<
  Map<number, Date | null>
>();
expectTypeOf(transform.toMap(sales.map((s) => [s.id, s.paidAt]))).toEqualTypeOf<
  Map<number, Date | null>
>();
expectTypeOf(transform.toMap(single.map(sales, (s) => [s.id, s.paidAt]))).toEqualTypeOf<
  Map<number, Date | null>
>();
expectTypeOf(transform.toObject(prices)).toEqualTypeOf<Record<string, number>>();
expectTypeOf(transform.partition(events, isClick)).toEqualTypeOf<[Click[], Press[]]>();
const [first, second] = transform.tee(sales, 2);
expectTypeOf(first.current()).toEqualTypeOf<Sale | undefined>();
expectTypeOf([...transform.cache(second)]).toEqualTypeOf<Sale[]>();
expectTypeOf(await transform.toIndexAsync(sales, idOf, async (s) => s.total)).toEqualTypeOf<
  Map<number, number>
>();

export function indexBy<T, K extends keyof T>(items: readonly T[], field: K): Map<T[K], T> {
  return transform.toIndex(items, (item) => item[field]);
}
export function pluckBy<T, K, V>(
  items: T[],
  key: (item: T) => K,
  value: (item: T) => V,
): Map<K, V[]> {
  return transform.toGroups(items, key, value);
}
export function toLookup<K, V>(pairs: Iterable<[K, V]>): Map<K, V> {
  return transform.toMap(pairs);
}
export function copyOf<V>(record: Record<string, V>): Record<string, V> {
  return transform.toObject(record);
}
