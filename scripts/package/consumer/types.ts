// Compiled as ESM and as CommonJS, with no library but the language's own.
import {
  AsyncStream,
  collect,
  combinatorics,
  createPipe,
  flow,
  reduce,
  single,
  Stream,
  transform,
} from "iterwise";
import { zip } from "iterwise/multi";

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** Compiles only if `value` has exactly the type `Expected`, so not if that has decayed to `any`. */
declare function exactly<Expected>(): <Actual>(
  value: Actual,
  ...mismatch: Same<Actual, Expected> extends true ? [] : [never]
) => void;

declare const sales: { region: string; total: number }[];
declare const mixed: (string | number)[];

exactly<[number, string][]>()([...zip([1], "a")]);
exactly<[number, string][]>()([...combinatorics.cartesianProduct([1], "a")]);
exactly<string[]>()([...single.filter(mixed, (item): item is string => typeof item === "string")]);
exactly<number[]>()([...single.flatten([[1], [[2]]])]);
exactly<bigint>()(reduce.toSum([1n, 2n]));
exactly<Map<string, number>>()(transform.toMap({ a: 1 }));
exactly<number>()(
  createPipe(
    (n: number) => `${n}`,
    (text) => text.length,
  )(1),
);
exactly<[number, string][]>()(Stream.ofCount().zipWith("ab").toArray());
exactly<Promise<string[]>>()(
  AsyncStream.of([1])
    .map(async (n) => `${n}`)
    .toArray(),
);
exactly<Promise<boolean[]>>()(
  transform.toArrayAsync(
    flow.mapConcurrent([1], async (_, { signal }) => signal.aborted, { concurrency: 2 }),
  ),
);
exactly<Map<string, { orders: number; revenue: number }>>()(
  Stream.of(sales).collect(
    collect.groupBy(
      (sale) => sale.region,
      collect.all({
        orders: collect.count(),
        revenue: collect.mapping((sale) => sale.total, collect.sum()),
      }),
    ),
  ),
);

// @ts-expect-error Words have no sum.
Stream.of(["a"]).toSum();
