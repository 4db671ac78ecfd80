import { expectTypeOf } from "expect-type";
import { byValue, set } from "../../src/index.js";
import type { Sale } from "../harness/sale.js";

declare const sales: readonly Sale[];
declare const archived: ReadonlySet<{ id: number; reason: string }>;
declare const lists: readonly (readonly string[])[];
declare const roles: ("admin" | "guest")[];
declare function idOf(row: { id: number }): number;

expectTypeOf([...set.differenceBy(sales, archived, idOf)]).toEqualTypeOf<Sale[]>();
expectTypeOf([...set.intersectionBy(sales, archived, ({ id }) => id)]).toEqualTypeOf<Sale[]>();
expectTypeOf([
  ...set.differenceBy(
    sales,
    sales,
    byValue((s) => [s.region, s.id]),
  ),
]).toEqualTypeOf<Sale[]>();
expectTypeOf([...set.distinct(sales, byValue())]).toEqualTypeOf<Sale[]>();
expectTypeOf([...set.duplicates(sales, (s) => s.coupon)]).toEqualTypeOf<Sale[]>();
expectTypeOf([...set.union(...lists)]).toEqualTypeOf<string[]>();
expectTypeOf([...set.intersection(...lists)]).toEqualTypeOf<string[]>();
expectTypeOf([...set.difference(roles, ["guest"])]).toEqualTypeOf<("admin" | "guest")[]>();
expectTypeOf([...set.symmetricDifference(roles, new Set([1]))]).toEqualTypeOf<
  ("admin" | "guest" | number)[]
>();

export function added<T extends { id: number }>(now: T[], before: readonly T[]): T[] {
  return [...set.differenceBy(now, before, (row) => row.id)];
}
export function uniqueBy<T>(items: Iterable<T>, field: keyof T): T[] {
  return [...set.distinct(items, (item) => item[field])];
}
export function common<T>(groups: T[][]): T[] {
  return [...set.intersection(...groups)];
}
