import { expectTypeOf } from "expect-type";
import { byValue, summary } from "../../src/index.js";
import type { Sale } from "../harness/sale.js";

declare const sales: readonly Sale[];
type Click = { kind: "click"; x: number };
type Press = { kind: "press"; key: string };
declare const events: readonly (Click | Press)[];
declare function isClick(event: Click | Press): event is Click;
declare const stock: Partial<Record<Sale["region"], number>>;
declare const rows: readonly (readonly number[])[];
declare const tags: string | readonly string[];
declare const feed: Iterable<Sale> | AsyncIterable<Sale>;

expectTypeOf(summary.allMatch(events, isClick)).toEqualTypeOf<boolean>();
expectTypeOf(summary.anyMatch(stock, ([, count]) => count === undefined)).toEqualTypeOf<boolean>();
expectTypeOf(summary.exactlyN(sales, 1, (s) => s.coupon)).toEqualTypeOf<boolean>();
expectTypeOf(
  summary.allEqual(
    sales,
    byValue((s) => [s.region, s.tags]),
  ),
).toEqualTypeOf<boolean>();
expectTypeOf(summary.same(...rows)).toEqualTypeOf<boolean>();
expectTypeOf(rows.filter(summary.isSorted)).toEqualTypeOf<(readonly number[])[]>();
expectTypeOf(await summary.noneMatchAsync(feed, async (s) => s.total < 0)).toEqualTypeOf<boolean>();
if (summary.isString(tags)) expectTypeOf(tags).toEqualTypeOf<string>();
else expectTypeOf(tags).toEqualTypeOf<readonly string[]>();
if (summary.isAsyncIterable(feed)) expectTypeOf(feed).toEqualTypeOf<AsyncIterable<Sale>>();

export function isComplete<T>(items: Iterable<T>, field: keyof T): boolean {
  return summary.allMatch(items, (item) => item[field] !== undefined);
}
export function hasNone<K extends string, V>(record: Record<K, V>): boolean {
  return summary.isEmpty(record);
}
