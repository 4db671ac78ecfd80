// Compiled with --declaration, so the type of each export must have a name that this file can reach.
import * as collect from "iterwise/collect";
import {
  aggregateBy,
  filter,
  flatten,
  groupBy,
  limit,
  map,
  mapConcurrent,
  pipe,
  sortBy,
  toArray,
  toArrayAsync,
  toMap,
  toSum,
  zipWith,
} from "iterwise/pipe";

declare const orders: { customer: string; total: number; paid: boolean }[];

export const best = pipe(
  orders,
  filter((order) => order.paid),
  aggregateBy(
    (order) => order.customer,
    collect.sum((order) => order.total),
  ),
  sortBy({ by: ([, total]) => total, descending: true }),
  limit(5),
  toArray(),
);
export const labels = pipe(
  { a: 1 },
  mapConcurrent(async ([key, n]) => key.repeat(n), { concurrency: 2 }),
  toArrayAsync(),
);
export const kept = [
  limit(3),
  flatten(),
  toMap(),
  toSum(),
  zipWith("ab"),
  filter(Boolean),
  filter((order: { paid: boolean }) => order.paid),
  map((n: number) => `${n}`),
] as const;
export const grouped = <T, K>(items: T[], key: (item: T) => K) => pipe(items, groupBy(key));

// A result that had decayed to `any` would pass these.
// @ts-expect-error The totals are numbers.
best satisfies [string, string][];
best satisfies [string, number][];
// @ts-expect-error The labels are text.
labels satisfies Promise<number[]>;
labels satisfies Promise<string[]>;
// @ts-expect-error The step was not called.
pipe(orders, toArray);
