import { expectTypeOf } from "expect-type";
import {
  byValue,
  compare,
  createPipe,
  equals,
  reduce,
  set,
  single,
  transform,
  ValueMap,
  ValueSet,
} from "../../../src/index.js";
import type { Sale } from "../../harness/sale.js";

declare const sales: readonly Sale[];
type Point = readonly [x: number, y: number];
declare const points: readonly Point[];

const placeOf = byValue((s: Sale) => ({ region: s.region, coupon: s.coupon }));
expectTypeOf(reduce.toFrequencies(sales, placeOf)).toEqualTypeOf<
  Map<{ region: Sale["region"]; coupon: string | undefined }, number>
>();
const whole = byValue();
expectTypeOf(transform.toGroups(points, whole)).toEqualTypeOf<Map<Point, Point[]>>();
const visited = new ValueSet(points);
expectTypeOf(visited.has([0, 0])).toEqualTypeOf<boolean>();
const labels = new ValueMap(points.map((point) => [point, "wall"]));
expectTypeOf(labels.get([0, 0])).toEqualTypeOf<string | undefined>();
const cells = new ValueMap<Point, Sale[]>();
expectTypeOf(cells.getOrInsertComputed([0, 0], () => [])).toEqualTypeOf<Sale[]>();
expectTypeOf(
  [...sales].sort((a, b) => compare([a.region, a.paidAt], [b.region, b.paidAt])),
).toEqualTypeOf<Sale[]>();
expectTypeOf(
  [...single.sort(points, compare)].filter((point) => equals(point, [0, 0])),
).toEqualTypeOf<Point[]>();

const tagsOf = createPipe(
  (all: readonly Sale[]) => single.flatMap(all, (s) => s.tags),
  set.distinct,
  transform.toArray,
);
expectTypeOf(tagsOf(sales)).toEqualTypeOf<string[]>();
const revenue = createPipe()
  .add((all: Iterable<Sale>) => single.map(all, (s) => s.total))
  .add(reduce.toSum);
expectTypeOf(revenue(sales)).toEqualTypeOf<number>();

export function memoize<Args extends unknown[], R>(
  compute: (...args: Args) => R,
): (...args: Args) => R {
  const known = new ValueMap<Args, R>();
  return (...args) => known.getOrInsertComputed(args, () => compute(...args));
}
export function uniqueBy<T>(items: T[], fields: (keyof T)[]): T[] {
  return [
    ...set.distinct(
      items,
      byValue((item) => fields.map((field) => item[field])),
    ),
  ];
}
