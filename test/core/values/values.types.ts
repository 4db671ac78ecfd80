import type { Temporal } from "@js-temporal/polyfill";
import { expectTypeOf } from "expect-type";
import {
  AsyncStream,
  byValue,
  collect,
  multi,
  reduce,
  set,
  single,
  Stream,
  transform,
  ValueMap,
  ValueSet,
} from "../../../src/index.js";

type Point = { x: number; y: number; seen?: Date | null };
type Cell = [number, number];
declare const points: Point[];
declare const moment: (point: Point) => { valueOf(): number; format(): string };

expectTypeOf([
  ...set.distinct(
    points,
    byValue((p) => [p.x, p.y]),
  ),
]).toEqualTypeOf<Point[]>();
expectTypeOf(reduce.toFrequencies(points, byValue())).toEqualTypeOf<Map<Point, number>>();
expectTypeOf(
  transform.toGroups(
    points,
    byValue((p) => [p.x, p.y]),
  ),
).toEqualTypeOf<Map<Cell, Point[]>>();
expectTypeOf([
  ...single.groupBy(
    points,
    byValue((p) => [p.x, p.y]),
  ),
]).toEqualTypeOf<[Cell, Point[]][]>();
expectTypeOf([...single.groupBy([[1, 2]], byValue())]).toEqualTypeOf<[number[], number[][]][]>();
expectTypeOf(
  Stream.of(points).groupBy(
    byValue((p) => [p.x, p.y]),
    (p) => p.x,
  ),
).toEqualTypeOf<Stream<[Cell, Record<string, Point>]>>();
expectTypeOf(AsyncStream.of(points).groupBy(byValue(async (p) => [p.x]))).toEqualTypeOf<
  AsyncStream<[number[], Point[]]>
>();
expectTypeOf(
  collect.run(
    points,
    collect.groupBy(
      byValue((p) => [p.x, p.y]),
      collect.count(),
    ),
  ),
).toEqualTypeOf<Map<Cell, number>>();
expectTypeOf([
  ...multi.innerJoin(
    points,
    ["a"],
    byValue((p) => [p.x]),
    (word) => [word.length],
  ),
]).toEqualTypeOf<[Point, string][]>();

expectTypeOf(new ValueMap<Cell, string>()).toExtend<Map<Cell, string>>();
expectTypeOf(new ValueSet(points)).toExtend<Set<Point>>();

expectTypeOf(reduce.toMin(points, (p) => p.seen)).toEqualTypeOf<Point | undefined>();
expectTypeOf(reduce.toLargestAsync(points, 2, async (p) => p.seen)).toEqualTypeOf<
  Promise<Point[]>
>();
expectTypeOf(Stream.of(points).toMax(moment)).toEqualTypeOf<Point | undefined>();
expectTypeOf(
  collect.run(
    points,
    collect.max((p) => p.seen),
  ),
).toEqualTypeOf<Point | undefined>();
// @ts-expect-error A record has no order.
reduce.toMin(points, (p) => p);

declare const timeOf: (point: Point) => Temporal.Instant;
expectTypeOf(reduce.toMax(points, timeOf)).toEqualTypeOf<Point | undefined>();
