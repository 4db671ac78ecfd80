import { expectTypeOf } from "expect-type";
import {
  AsyncStream,
  byValue,
  collect,
  Stream,
  type AsyncSource,
  type Source,
} from "../../src/index.js";
import type { Sale } from "../harness/sale.js";

declare const sales: readonly Sale[];
type Click = { kind: "click"; x: number };
type Press = { kind: "press"; key: string };
declare const events: readonly (Click | Press)[];
declare function isClick(event: Click | Press): event is Click;
declare const stock: Partial<Record<Sale["region"], number>>;
declare const maybe: Sale[] | undefined;
declare const feed: AsyncIterable<Sale>;
declare function load(id: number): Promise<Sale | null>;
declare function idOf(row: { id: number }): number;

expectTypeOf(
  Stream.of(sales)
    .map((s) => s.coupon)
    .filter(Boolean)
    .take(3)
    .toArray(),
).toEqualTypeOf<string[]>();
expectTypeOf(Stream.of(maybe ?? []).toIndex(idOf, (s) => s.total)).toEqualTypeOf<
  Map<number, number>
>();
expectTypeOf(
  Stream.from(events)
    .filter(isClick)
    .toSumBy((click) => click.x),
).toEqualTypeOf<number>();
expectTypeOf(Stream.of(stock).values().toArray()).toEqualTypeOf<(number | undefined)[]>();
expectTypeOf(
  Stream.of(sales)
    .map((s) => [s.id, s.coupon])
    .toArray(),
).toEqualTypeOf<(string | number | undefined)[][]>();
expectTypeOf(
  Stream.of(sales)
    .groupBy(byValue((s) => [s.id, s.coupon]))
    .map(([[id], group]) => id + group.length)
    .toMedian(),
).toEqualTypeOf<number | undefined>();
expectTypeOf(Stream.of(sales).chainWith(events).drop(1).toFirstOr(null)).toEqualTypeOf<
  Sale | Click | Press | null
>();
expectTypeOf(
  Stream.of(sales).reduce((sum, s, at) => sum + s.total * at, 0),
).toEqualTypeOf<number>();
expectTypeOf(Stream.of<Sale>([]).tupleWindows(2).toArray()).toEqualTypeOf<[Sale, Sale][]>();

expectTypeOf(
  await AsyncStream.from([1, 2]).mapConcurrent(load, { concurrency: 2 }).filter(Boolean).toArray(),
).toEqualTypeOf<Sale[]>();
expectTypeOf(
  await AsyncStream.of(feed)
    .flatMap(async (s) => s.tags)
    .toMostCommon(3),
).toEqualTypeOf<[string, number][]>();
expectTypeOf(
  await AsyncStream.of(feed).toGroups(
    (s) => s.region,
    async (s) => s.id,
  ),
).toEqualTypeOf<Map<Sale["region"], number[]>>();
expectTypeOf(
  await AsyncStream.of(feed).collect(collect.all([collect.count(), collect.sum((s) => s.cents)])),
).toEqualTypeOf<[number, bigint]>();
expectTypeOf(
  await Stream.of(sales)
    .toAsync()
    .filterMap((s) => load(s.id))
    .toLastOr(null),
).toEqualTypeOf<Sale | null>();

declare const either: Sale[] | Set<Sale>;
declare const soon: Sale[] | Promise<Sale[]> | AsyncIterable<Sale>;
expectTypeOf(Stream.of(either)).toEqualTypeOf<Stream<Sale>>();
expectTypeOf(AsyncStream.of(soon)).toEqualTypeOf<AsyncStream<Sale>>();
export function countOf<T>(source: Source<T>): number {
  return Stream.of(source).toCount();
}
export function countOfAsync<T>(source: AsyncSource<T>): Promise<number> {
  return AsyncStream.of(source).toCount();
}

export function page<T>(items: Iterable<T>, at: number): T[] {
  return Stream.of(items).drop(at).take(10).toArray();
}
export function compact<T>(items: Stream<T | undefined>): T[] {
  return items.filter(Boolean).toArray();
}
export function sumOf<K extends string>(items: Stream<Record<K, number>>, field: K): number {
  return items.toSumBy((item) => item[field]);
}
export function batches<T>(items: AsyncIterable<T>): AsyncIterable<T[]> {
  return AsyncStream.of(items).chunkwise(10);
}
export function grouped<T, K extends keyof T>(items: T[], field: K): Map<T[K], T[]> {
  return Stream.of(items).toGroups((item) => item[field]);
}
