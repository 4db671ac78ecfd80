import { expectTypeOf } from "expect-type";
import { byValue, single, type Marked } from "../../src/index.js";
import type { Sale } from "../harness/sale.js";

declare const sales: readonly Sale[];
type Click = { kind: "click"; x: number };
type Press = { kind: "press"; key: string };
declare const events: readonly (Click | Press)[];
declare function isClick(event: Click | Press): event is Click;
interface Task {
  name: string;
  needs?: readonly Task[];
}
declare const task: Task;
declare const names: (string | null | undefined)[];
declare const stock: Partial<Record<Sale["region"], number>>;
declare const prices: Record<Sale["region"], number>;
declare function isPresent<T>(value: T | null | undefined): value is T;

expectTypeOf([...single.filter(names, Boolean)]).toEqualTypeOf<string[]>();
expectTypeOf([...single.filter(names, isPresent)]).toEqualTypeOf<string[]>();
expectTypeOf([...single.filterFalse(events, isClick)]).toEqualTypeOf<Press[]>();
expectTypeOf([...single.filterIndexed(events, isClick)]).toEqualTypeOf<Click[]>();
expectTypeOf([...single.filterMap(stock, ([, count]) => count)]).toEqualTypeOf<number[]>();
expectTypeOf([...single.values(prices)]).toEqualTypeOf<number[]>();
expectTypeOf([...single.flatMap(sales, (s) => s.coupon ?? [])]).toEqualTypeOf<string[]>();
expectTypeOf([...single.flatMap(sales, (s) => s.tags)]).toEqualTypeOf<string[]>();
expectTypeOf([
  ...single.mapIndexed(single.lines("1\n2"), (line, at) => Number(line) + at),
]).toEqualTypeOf<number[]>();
expectTypeOf([
  ...single.sortBy(sales, (s) => s.region, { by: (s) => s.paidAt, missing: "first" }),
]).toEqualTypeOf<Sale[]>();
expectTypeOf([...single.groupBy(sales, (s) => s.coupon)]).toEqualTypeOf<
  [string | undefined, Sale[]][]
>();
expectTypeOf([
  ...single.groupBy(
    sales,
    byValue((s) => [s.id, s.coupon]),
  ),
]).toEqualTypeOf<[[number, string | undefined], Sale[]][]>();
expectTypeOf([...single.walk(task, (t) => t.needs, { key: (t) => t.name })]).toEqualTypeOf<
  Task[]
>();
expectTypeOf([...single.tupleWindows(single.islice(sales, 1, null), 2)]).toEqualTypeOf<
  [Sale, Sale][]
>();
expectTypeOf([...single.markEnds(single.splitBefore(events, isClick))]).toEqualTypeOf<
  Marked<(Click | Press)[]>[]
>();
expectTypeOf([...single.padEnd(sales, 5, null)]).toEqualTypeOf<(Sale | null)[]>();
for (const attempt of single.tryMap(single.filter(names, Boolean), BigInt)) {
  if (attempt.ok) expectTypeOf(attempt.value).toEqualTypeOf<bigint>();
}

export function compact<T>(items: (T | null | undefined)[]): T[] {
  return [...single.filter(items, Boolean)];
}
export function concatMap<T, R>(items: T[], expand: (item: T) => R[]): R[] {
  return [...single.flatMap(items, expand)];
}
export function sortedBy<T>(items: readonly T[], field: keyof T): T[] {
  return [...single.sortBy(items, (item) => item[field])];
}
export function valuesOf<V>(record: Record<string, V>): V[] {
  return [...single.values(record)];
}
export function keysOf<K, V>(map: ReadonlyMap<K, V>): K[] {
  return [...single.keys(map)];
}
