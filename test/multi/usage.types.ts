import { expectTypeOf } from "expect-type";
import { multi } from "../../src/index.js";
import type { Sale } from "../harness/sale.js";

declare const sales: readonly Sale[];
interface Refund {
  saleId: number;
  reason?: string;
}
interface Table {
  id: readonly number[];
  note: (string | null)[];
}
declare const refunds: ReadonlySet<Refund>;
declare const table: Table;
declare const shards: Map<string, Sale[]>;
declare const stock: Partial<Record<"north" | "south", number>>;
declare function idOf(row: { id: number }): number;
declare function byId(a: { id: number }, b: { id: number }): number;

expectTypeOf([...multi.leftJoin(sales, refunds, idOf, ({ saleId }) => saleId)]).toEqualTypeOf<
  [Sale, Refund | undefined][]
>();
for (const [sale, refund] of multi.fullJoin(sales, refunds, idOf, (r) => r.saleId)) {
  if (sale === undefined) expectTypeOf(refund).toEqualTypeOf<Refund>();
}
expectTypeOf([...multi.zipKeyed(table)]).toEqualTypeOf<{ id: number; note: string | null }[]>();
expectTypeOf([...multi.zip(sales, stock)]).toEqualTypeOf<[Sale, [string, number | undefined]][]>();
expectTypeOf([...multi.zipFilled(null, sales, refunds)]).toEqualTypeOf<
  [Sale | null, Refund | null][]
>();
expectTypeOf([...multi.chainAll(shards.values())]).toEqualTypeOf<Sale[]>();
expectTypeOf([...multi.roundRobin(...shards.values())]).toEqualTypeOf<Sale[]>();
expectTypeOf([...multi.mergeSorted([...shards.values(), sales], byId)]).toEqualTypeOf<Sale[]>();
expectTypeOf(multi.unzip(sales.map((s) => [s.id, s.coupon] as const))).toEqualTypeOf<
  [number[], (string | undefined)[]]
>();
expectTypeOf(multi.unzip(sales.map((s) => [s.id, s.coupon]))).toEqualTypeOf<
  [number[], (string | undefined)[]]
>();

export function paired<A, B>(a: readonly A[], b: Iterable<B>): [A, B][] {
  return [...multi.zipEqual(a, b)];
}
export function apart<A, B>(pairs: [A, B][]): [A[], B[]] {
  return multi.unzip(pairs);
}
export function merged<T>(runs: T[][], order: (a: T, b: T) => number): T[] {
  return [...multi.mergeSorted(runs, order)];
}
