// Three pipelines, each as a module in each library that can express it.
const orders = Array.from({ length: 40 }, (_, at) => ({
  id: at % 30,
  customer: `c${at % 7}`,
  total: at * at,
  paid: at % 5 > 0,
}));

export const pipelines = [
  {
    name: "Filter, map, limit, chunk",
    input: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10],
    programs: {
      iterwise: `import { chunkwise, filter, limit, map, pipe } from "iterwise/pipe";
        export default (xs) => pipe(xs, filter((n) => n % 2), map((n) => n * n), limit(3), chunkwise(2));`,
      remeda: `import { chunk, filter, map, pipe, take } from "remeda";
        export default (xs) => pipe(xs, filter((n) => n % 2), map((n) => n * n), take(3), chunk(2));`,
      "es-toolkit": `import { chunk, filter, map, pipe, take } from "es-toolkit/fp";
        export default (xs) => pipe(xs, filter((n) => n % 2), map((n) => n * n), take(3), chunk(2));`,
      "iter-ops": `import { filter, map, page, pipe, take } from "iter-ops";
        export default (xs) => pipe(xs, filter((n) => n % 2), map((n) => n * n), take(3), page(2));`,
    },
  },
  {
    name: "Report",
    input: orders,
    programs: {
      iterwise: `import { distinct, filter, groupBy, limit, map, pipe, sortBy, toArray, toSumBy } from "iterwise/pipe";
        export default (xs) => pipe(xs, filter((o) => o.paid), distinct((o) => o.id), groupBy((o) => o.customer),
          map(([name, os]) => [name, pipe(os, toSumBy((o) => o.total))]),
          sortBy({ by: (row) => row[1], descending: true }), limit(5), toArray());`,
      remeda: `import { entries, filter, groupBy, map, pipe, sortBy, sumBy, take, uniqueBy } from "remeda";
        export default (xs) => pipe(xs, filter((o) => o.paid), uniqueBy((o) => o.id), groupBy((o) => o.customer),
          entries(), map(([name, os]) => [name, sumBy(os, (o) => o.total)]),
          sortBy([(row) => row[1], "desc"]), take(5));`,
      "es-toolkit": `import { sumBy } from "es-toolkit";
        import { filter, groupBy, map, orderBy, pipe, take, uniqBy } from "es-toolkit/fp";
        export default (xs) => pipe(xs, filter((o) => o.paid), uniqBy((o) => o.id), groupBy((o) => o.customer),
          Object.entries, map(([name, os]) => [name, sumBy(os, (o) => o.total)]),
          orderBy([(row) => row[1]], ["desc"]), take(5));`,
      // It has no grouping or sorting, so those are plain code.
      "iter-ops": `import { aggregate, distinct, filter, pipe, reduce, spread, take } from "iter-ops";
        export default (xs) => pipe(xs, filter((o) => o.paid), distinct((o) => o.id),
          reduce((sums, o) => sums.set(o.customer, (sums.get(o.customer) ?? 0) + o.total), new Map()), spread(),
          aggregate((rows) => rows.sort((a, b) => b[1] - a[1])), spread(), take(5));`,
    },
  },
  {
    name: "Async, four calls at a time",
    input: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10],
    programs: {
      iterwise: `import { chunkwiseAsync, filterAsync, mapConcurrent, pipe, toArrayAsync } from "iterwise/pipe";
        export default (xs) => pipe(xs, filterAsync((n) => n % 2),
          mapConcurrent(async (n) => n * n, { concurrency: 4 }), chunkwiseAsync(2), toArrayAsync());`,
      "iter-ops": `import { filter, map, page, pipeAsync, toArray, waitRace } from "iter-ops";
        export default (xs) => pipeAsync(xs, filter((n) => n % 2),
          map(async (n) => n * n), waitRace(4), page(2), toArray()).first;`,
    },
  },
];
