import { expectTypeOf } from "expect-type";
import { byValue, collect, Stream, type Collector, type Statistics } from "../../src/index.js";
import type { Sale } from "../harness/sale.js";

declare const sales: readonly Sale[];
type Click = { kind: "click"; x: number };
type Press = { kind: "press"; key: string };
declare const events: readonly (Click | Press)[];
declare function isClick(event: Click | Press): event is Click;
declare const names: (string | null | undefined)[];
declare function totalOf(sale: Sale): number;
declare function isPaid(sale: { paidAt: Date | null }): boolean;
declare function regionOf(sale: Pick<Sale, "region">): string;
declare function isPresent<T>(value: T | null | undefined): value is T;

expectTypeOf(collect.run(names, collect.filtering(Boolean, collect.array()))).toEqualTypeOf<
  string[]
>();
expectTypeOf(collect.run(names, collect.filtering(isPresent, collect.array()))).toEqualTypeOf<
  string[]
>();
expectTypeOf(
  collect.run(
    events,
    collect.filtering(
      isClick,
      collect.sum((click) => click.x),
    ),
  ),
).toEqualTypeOf<number>();
expectTypeOf(
  collect.run(sales, collect.filtering(isPaid, collect.count())),
).toEqualTypeOf<number>();
expectTypeOf(collect.run(sales, collect.groupBy(regionOf, collect.count()))).toEqualTypeOf<
  Map<string, number>
>();
expectTypeOf(
  collect.run(
    sales,
    collect.mapping((s) => s.coupon, collect.filtering(Boolean, collect.set())),
  ),
).toEqualTypeOf<Set<string>>();
expectTypeOf(collect.run(names, collect.mapping(Number, collect.sum()))).toEqualTypeOf<number>();
expectTypeOf(collect.run(sales, collect.max(totalOf))).toEqualTypeOf<Sale | undefined>();
// A key that asks for less than a `Sale` would decide the item type.
expectTypeOf(collect.run(sales, collect.max<Sale>(regionOf))).toEqualTypeOf<Sale | undefined>();
expectTypeOf(
  collect.run(
    sales,
    collect.groupBy(
      byValue((s) => [s.region, s.id]),
      collect.count(),
    ),
  ),
).toEqualTypeOf<Map<[Sale["region"], number], number>>();

const report = collect.run(
  sales,
  collect.groupBy(
    (s) => s.region,
    collect.all({
      cents: collect.sum((s) => s.cents),
      spread: collect.statistics(totalOf),
      median: collect.median((s) => s.total),
      latest: collect.largest(3, (s) => s.paidAt),
      page: collect.skip(10, collect.limit(10, collect.array())),
    }),
  ),
);
expectTypeOf(report.get("north")).toEqualTypeOf<
  | { cents: bigint; spread: Statistics; median: number | undefined; latest: Sale[]; page: Sale[] }
  | undefined
>();
const [, p99] = collect.run(sales, collect.quantiles([0.5, 0.99], totalOf));
expectTypeOf(p99).toEqualTypeOf<number | undefined>();

const overview = collect.all({ count: collect.count(), revenue: collect.sum(totalOf) });
expectTypeOf(Stream.of(sales).collect(overview)).toEqualTypeOf<{
  count: number;
  revenue: number;
}>();
const byRegion = collect.groupBy((s: Sale) => s.region, overview);
expectTypeOf(collect.run(sales, byRegion).get("south")?.revenue).toEqualTypeOf<
  number | undefined
>();
const paid = collect.filtering((s: Sale) => s.paidAt, collect.array());
expectTypeOf(collect.run(sales, paid)).toEqualTypeOf<Sale[]>();
// @ts-expect-error The names that pass are still no numbers.
collect.run(names, collect.filtering(Boolean, collect.sum()));
const named: Collector<string | null, string[]> = collect.filtering(Boolean, collect.array());
expectTypeOf(
  collect.run(
    ["a", null],
    collect.andThen(named, (all) => all.length),
  ),
).toEqualTypeOf<number>();

const measures: Record<string, () => Collector<number, number | undefined>> = {
  sum: collect.sum,
  average: collect.average,
};
expectTypeOf(Object.values(measures).map((make) => collect.run([1], make()))).toEqualTypeOf<
  (number | undefined)[]
>();
declare function measure<R>(make: () => Collector<number, R>): R;
expectTypeOf(measure(collect.sum)).toEqualTypeOf<number>();
expectTypeOf(measure(collect.statistics)).toEqualTypeOf<Statistics>();

interface Columns {
  count: Collector<Sale, number>;
  best: Collector<Sale, Sale | undefined>;
}
declare const columns: Columns;
expectTypeOf(collect.run(sales, collect.all(columns))).toEqualTypeOf<{
  count: number;
  best: Sale | undefined;
}>();

export function countBy<T, K>(items: Iterable<T>, key: (item: T) => K): Map<K, number> {
  return collect.run(items, collect.groupBy(key, collect.count()));
}
export function compact<T>(items: (T | null)[]): T[] {
  return collect.run(items, collect.filtering(Boolean, collect.array()));
}
export function where<T>(test: (item: T) => boolean): Collector<T, T[]> {
  return collect.filtering(test, collect.array());
}
export function ends<T>(): Collector<T, [T | undefined, T | undefined]> {
  return collect.all([collect.first<T>(), collect.last<T>()]);
}
