import { expectTypeOf } from "expect-type";
import { AsyncStream, collect, Stream, type Collector } from "../../src/index.js";

interface Sale {
  region: string;
  total: number;
  cents: bigint;
  coupon: string | null;
}
declare const sales: readonly Sale[];
declare const remote: AsyncIterable<Sale>;
declare const numbers: number[];

type Report = Map<string, { orders: number; revenue: number }>;

const fromStream = Stream.of(sales).collect(
  collect.groupBy(
    (s) => s.region,
    collect.all({
      orders: collect.count(),
      revenue: collect.mapping((s) => s.total, collect.sum()),
    }),
  ),
);
expectTypeOf(fromStream).toEqualTypeOf<Report>();

const fromAsyncStream = AsyncStream.of(remote).collect(
  collect.groupBy(
    (s) => s.region,
    collect.all({
      orders: collect.count(),
      revenue: collect.mapping((s) => s.total, collect.sum()),
    }),
  ),
);
expectTypeOf(fromAsyncStream).toEqualTypeOf<Promise<Report>>();

const fromRun = collect.run(
  sales,
  collect.groupBy(
    (s) => s.region,
    collect.all({
      orders: collect.count(),
      revenue: collect.mapping((s) => s.total, collect.sum()),
    }),
  ),
);
expectTypeOf(fromRun).toEqualTypeOf<Report>();

const fromTwin = collect.runAsync(
  remote,
  collect.groupBy(
    (s) => s.region,
    collect.all({
      orders: collect.count(),
      revenue: collect.mapping((s) => s.total, collect.sum()),
    }),
  ),
);
expectTypeOf(fromTwin).toEqualTypeOf<Promise<Report>>();

// The item type reaches every collector, however deep.
const nested = collect.run(
  sales,
  collect.all({
    cents: collect.mapping((s) => s.cents, collect.sum()),
    regions: collect.mapping((s) => s.region, collect.set()),
    ends: collect.all([collect.first(), collect.last()]),
    best: collect.andThen(
      collect.max((s) => s.total),
      (s) => s?.region,
    ),
    large: collect.filtering((s) => s.total > 9, collect.array()),
    coupons: collect.mapping(
      (s) => s.coupon,
      collect.filtering((coupon) => coupon !== null, collect.array()),
    ),
    least: collect.groupBy(
      (s) => s.total > 9,
      collect.mapping((s) => s.cents, collect.min()),
    ),
  }),
);
expectTypeOf(nested).toEqualTypeOf<{
  cents: bigint;
  regions: Set<string>;
  ends: [Sale | undefined, Sale | undefined];
  best: string | undefined;
  large: Sale[];
  coupons: string[];
  least: Map<boolean, bigint | undefined>;
}>();

// A collector that takes any item does not widen the callback beside it.
const counted = collect.run(
  sales,
  collect.groupBy((s) => s.region, collect.count()),
);
expectTypeOf(counted).toEqualTypeOf<Map<string, number>>();
const matches = collect.run(
  sales,
  collect.filtering((s) => s.coupon, collect.count()),
);
expectTypeOf(matches).toEqualTypeOf<number>();

const described = collect.run([1n], collect.statistics());
expectTypeOf(described.max).toEqualTypeOf<bigint | undefined>();
expectTypeOf(described.variance).toEqualTypeOf<number | undefined>();

const means = collect.running(numbers, collect.average());
expectTypeOf(means).toEqualTypeOf<Generator<number | undefined, void>>();
const promised = collect.runningAsync(
  remote,
  collect.andThen(collect.count(), async (n) => [n]),
);
expectTypeOf(promised).toEqualTypeOf<AsyncGenerator<number[], void>>();
const prefixes = Stream.of(numbers).runningCollect(collect.array());
expectTypeOf(prefixes).toEqualTypeOf<Stream<number[]>>();
const totals = AsyncStream.of([1n]).runningCollect(collect.sum());
expectTypeOf(totals).toEqualTypeOf<AsyncStream<bigint>>();

const revenue = collect.run(
  sales,
  collect.create({ init: () => 0, step: (sum, s) => sum + s.total }),
);
expectTypeOf(revenue).toEqualTypeOf<number>();
const text = collect.create({
  init: () => 0,
  step: (sum, n: number) => sum + n,
  result: (sum) => sum.toFixed(),
});
expectTypeOf(text).toEqualTypeOf<Collector<number, string>>();

// A collector that stands alone needs its item type once.
const reusable = collect.groupBy(
  (s: Sale) => s.region,
  collect.all({ orders: collect.count(), revenue: collect.mapping((s) => s.total, collect.sum()) }),
);
expectTypeOf(reusable).toEqualTypeOf<Collector<Sale, Report>>();
const pair = collect.all([collect.count(), collect.sum()]);
expectTypeOf(collect.run(numbers, pair)).toEqualTypeOf<[number, number]>();

// @ts-expect-error Sales cannot be added up.
collect.run(sales, collect.sum());
// @ts-expect-error Nor beside another collector.
Stream.of(sales).collect(collect.all({ n: collect.count(), mean: collect.average() }));
// @ts-expect-error Nor by a collector that was made earlier.
collect.run(sales, pair);
const regionOf = (s: Sale) => s.region;
// @ts-expect-error Nor can their regions.
collect.mapping(regionOf, collect.sum());
// @ts-expect-error The parentheses are missing.
collect.run(sales, collect.count);
// @ts-expect-error A key inside a collector is not awaited.
collect.max(async (s: Sale) => s.total);
// @ts-expect-error An async source needs the twin.
collect.run(remote, collect.count());
const annotated = collect.all({
  orders: collect.count(),
  revenue: collect.mapping((s: Sale) => s.total, collect.sum()),
});
expectTypeOf(annotated).toEqualTypeOf<Collector<Sale, { orders: number; revenue: number }>>();
