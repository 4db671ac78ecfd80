// resultTypes.test.ts holds each step to its function. These are whole pipelines, as users write them.
import { expectTypeOf } from "expect-type";
import {
  byValue,
  collect,
  createPipe,
  Stream,
  type AsyncSource,
  type ItemOf,
  type Source,
} from "../../src/index.js";
import {
  accumulate,
  aggregateBy,
  chunkwise,
  distinct,
  filter,
  filterAsync,
  flatMap,
  groupBy,
  innerJoin,
  limit,
  map,
  mapAsync,
  mapConcurrent,
  peek,
  pipe,
  sortBy,
  toArray,
  toArrayAsync,
  toFrequencies,
  toGroups,
  toMap,
  toSum,
  toSumBy,
  toValue,
  zipWith,
} from "../../src/pipe/index.js";

interface Order {
  id: number;
  customer: string;
  total: number;
  paid: boolean;
}
declare const orders: Order[];
declare const arriving: AsyncIterable<Order>;
declare const mixed: (string | number | null)[];

const isPaid = (order: { paid: boolean }) => order.paid;
const isText = (value: unknown): value is string => typeof value === "string";

// No callback needs an annotation, whatever kind of step comes before it.
expectTypeOf(
  pipe(
    orders,
    filter((order) => order.paid),
    distinct(byValue((order) => [order.id, order.customer])),
    limit(100),
    groupBy((order) => order.customer),
    map(([customer, group]) => ({
      customer,
      total: pipe(
        group,
        toSumBy((order) => order.total),
      ),
    })),
    sortBy({ by: (row) => row.total, descending: true }, (row) => row.customer),
    (rows) => [...rows],
    zipWith("abc"),
    flatMap(([row, letter]) => [row.total, letter]),
    toArray(),
  ),
).toEqualTypeOf<(string | number)[]>();
expectTypeOf(
  pipe(
    arriving,
    filterAsync(async (order) => order.paid),
    mapConcurrent(async (order, { index }) => order.total + index, { concurrency: 2 }),
    toArrayAsync(),
  ),
).toEqualTypeOf<Promise<number[]>>();
expectTypeOf(
  pipe(
    { a: 1 },
    map(([key, n]) => key.repeat(n)),
    toArray(),
  ),
).toEqualTypeOf<string[]>();
expectTypeOf(
  pipe(
    orders,
    map((order) => [order.id, order] as const),
    toMap(),
  ),
).toEqualTypeOf<Map<number, Order>>();
expectTypeOf(
  pipe(
    orders,
    toValue((sum, order) => sum + order.total, 0),
  ),
).toEqualTypeOf<number>();
expectTypeOf(
  pipe(
    orders,
    innerJoin(
      [{ name: "a" }],
      (order) => order.customer,
      (person) => person.name,
    ),
    toArray(),
  ),
).toEqualTypeOf<[Order, { name: string }][]>();
expectTypeOf(
  pipe(orders, (all) =>
    collect.run(
      all,
      collect.sum((order) => order.total),
    ),
  ),
).toEqualTypeOf<number>();

expectTypeOf(
  pipe(
    orders,
    aggregateBy(
      (order) => order.customer,
      collect.sum((order) => order.total),
    ),
    sortBy({ by: ([, total]) => total, descending: true }),
    toArray(),
  ),
).toEqualTypeOf<[string, number][]>();
expectTypeOf(
  pipe(
    orders,
    aggregateBy(
      byValue((order) => [order.customer, order.paid]),
      collect.all({ count: collect.count(), top: collect.max((order) => order.total) }),
    ),
    toArray(),
  ),
).toEqualTypeOf<[[string, boolean], { count: number; top: Order | undefined }][]>();

// Guards narrow, and a callback for a wider type loses nothing.
expectTypeOf(pipe(mixed, filter(isText), toArray())).toEqualTypeOf<string[]>();
expectTypeOf(pipe(mixed, filter(Boolean), toArray())).toEqualTypeOf<(string | number)[]>();
expectTypeOf(
  pipe(
    mixed,
    filter((item) => typeof item === "number"),
    toSum(),
  ),
).toEqualTypeOf<number>();
expectTypeOf(pipe(orders, filter(isPaid), peek(console.log), toArray())).toEqualTypeOf<Order[]>();
expectTypeOf(pipe(orders, distinct(byValue()), toArray())).toEqualTypeOf<Order[]>();
expectTypeOf(pipe(orders, toFrequencies(byValue()))).toEqualTypeOf<Map<Order, number>>();

// A step that is kept serves any data that its callback takes.
const firstThree = limit(3);
const paid = filter(isPaid);
const logged = peek(console.log);
const unique = distinct(byValue());
const byCustomer = toGroups((order: { customer: string }) => order.customer);
expectTypeOf(pipe(orders, paid, logged, unique, firstThree, toArray())).toEqualTypeOf<Order[]>();
expectTypeOf(pipe("abc", logged, firstThree, toArray())).toEqualTypeOf<string[]>();
expectTypeOf(byCustomer(orders)).toEqualTypeOf<Map<string, Order[]>>();
// @ts-expect-error Numbers have no `paid`.
pipe([1], paid);
// The reducer may return any number.
expectTypeOf(accumulate((a: number, b: number) => a + b)([1, 2] as const)).toEqualTypeOf<
  Generator<number, void>
>();

// Steps fit wherever a function of one argument does.
expectTypeOf(
  createPipe(
    map((order: Order) => order.total),
    toSum(),
  )(orders),
).toEqualTypeOf<number>();
expectTypeOf(
  Stream.of(orders)
    .pipe(map((order) => order.total))
    .toArray(),
).toEqualTypeOf<number[]>();

// Generic code.
export function topBy<T>(items: Iterable<T>, score: (item: T) => number): T[][] {
  return pipe(
    items,
    filter((item) => score(item) > 0),
    sortBy(score),
    chunkwise(2),
    toArray(),
  );
}
export function boxed<S extends Source>(data: S): { item: ItemOf<S> }[] {
  return pipe(
    data,
    map((item) => ({ item })),
    toArray(),
  );
}
export function totals<S extends Iterable<Order>>(data: S): number[] {
  return pipe(
    data,
    map((order) => order.total),
    toArray(),
  );
}
export function ids<T extends { id: number }>(items: T[]): [number, T][] {
  return pipe(
    items,
    distinct((item) => item.id),
    map((item): [number, T] => [item.id, item]),
    toArray(),
  );
}
export function shown<T>(items: AsyncIterable<T>, show: (item: T) => string): Promise<string[]> {
  return pipe(
    items,
    mapAsync((item) => show(item)),
    toArrayAsync(),
  );
}
export function all<S extends AsyncSource>(data: S): Promise<unknown[]> {
  return pipe(
    data,
    filterAsync((item) => item !== null),
    toArrayAsync(),
  );
}
export function keeping<T>(test: (item: T) => boolean): (items: T[]) => Iterable<T> {
  const step = filter(test);
  return step;
}

// Twenty steps.
const next = (n: number) => n + 1;
// prettier-ignore
expectTypeOf(pipe(
  0, next, next, next, next, next, next, next, next, next, next,
  next, next, next, next, next, next, next, (n) => [n], map((n) => n.toFixed()), toArray(),
)).toEqualTypeOf<string[]>();
expectTypeOf(pipe(orders)).toEqualTypeOf<Order[]>();
expectTypeOf(pipe(3, (n) => limit(n))("abc")).toEqualTypeOf<Generator<string, void>>();

// First mistakes.
// @ts-expect-error The step was not called.
pipe(orders, toArray);
// @ts-expect-error The data belongs in `pipe`.
map(orders, isPaid);
// @ts-expect-error A sync step comes after an async one.
pipe(arriving, filterAsync(isPaid), toArray());
// @ts-expect-error Nothing is awaited between steps.
pipe(arriving, toArrayAsync(), map(isPaid));
