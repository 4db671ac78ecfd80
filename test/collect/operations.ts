import fc from "fast-check";
import { collect } from "../../src/index.js";
import { items } from "../harness/arbitraries.js";
import { input, sync, type Operation } from "../harness/operation.js";

const { all, array, count, filtering, first, last, sum } = collect;

const same = (item) => item;
const isEven = (n) => n % 2 === 0;
const adding = { init: () => 0, step: (total, n) => total + n };

const runner = (name, shape, method, model, cases): Operation => ({
  name: `collect.${name}`,
  shape,
  method,
  sample: [input([1, 2, 3]), sync(array())],
  model,
  random: fc.tuple(items, fc.constant(sync(array()))),
  bad: [undefined, {}, sync(count)].map((collector) => [input([1]), collector]),
  cases,
});

/** Matches a collector that makes `result` of 2, 1, 2, 3. */
const collecting = (result) => ({
  asymmetricMatch(collector) {
    expect(collect.run([2, 1, 2, 3], collector)).toStrictEqual(result);
    return true;
  },
});

/** collectors.test.ts holds these to their models, nested in one another. */
const maker = (name, sample, result, bad: unknown[][] = []): Operation => ({
  name: `collect.${name}`,
  shape: "plain",
  method: null,
  twin: false,
  sample,
  bad,
  cases: [{ title: "makes its collector", args: sample, gives: collecting(result) }],
});

export const operations: Operation[] = [
  maker("median", [sync((n) => -n)], -2),
  maker("quantiles", [[0, 0.25], sync(same)], [1, 1.75], [[0.5], [[2]]]),
  maker("largest", [2, sync(same)], [3, 2], [[-1], []]),
  maker("smallest", [2, sync(same)], [1, 2], [[1.5], []]),
  maker("limit", [2, sync(array())], [2, 1], [[-1, sync(array())]]),
  maker("skip", [3, sync(array())], [3], [[-1, sync(array())]]),
  runner("run", "terminal", "collect", same, [
    {
      title: "gives several results from one pass",
      args: [input([1, 2]), sync(all([count(), sum()]))],
      gives: [2, 3],
      reads: [3],
    },
    {
      title: "stops once all collectors are done",
      args: [input([1, 2, 3]), sync(all([first(), filtering(isEven, first())]))],
      gives: [1, 2],
      reads: [2],
    },
    {
      title: "reads nothing if done at once",
      args: [input([1]), sync(all({}))],
      gives: {},
      reads: [0],
    },
  ]),
  runner(
    "running",
    "lazy",
    "runningCollect",
    (data) => data.map((_, at) => data.slice(0, at + 1)),
    [
      {
        title: "reads one item for each result",
        args: [input([1, 2, 3]), sync(sum())],
        take: 2,
        gives: [1, 3],
        reads: [2],
      },
      {
        title: "ends once the collector is done",
        args: [input([1, 2, 3]), sync(filtering(isEven, first()))],
        gives: [undefined, 2],
        reads: [2],
      },
      { title: "gives nothing for no items", args: [input([]), sync(count())], gives: [] },
    ],
  ),
  maker("create", [adding], 8, [
    [],
    [{}],
    ...["init", "step", "done", "result"].map((name) => [{ ...adding, [name]: 42 }]),
  ]),
  maker("all", [{ n: count(), end: last() }], { n: 4, end: 3 }, [
    [],
    [sync(count())],
    [new Map()],
    [[count]],
    [{ n: 42 }],
  ]),
  maker(
    "groupBy",
    [isEven, sync(last())],
    new Map([
      [true, 2],
      [false, 3],
    ]),
  ),
  maker("mapping", [isEven, sync(array())], [true, false, true, false]),
  maker("filtering", [isEven, sync(array())], [2, 2]),
  maker("andThen", [sync(sum()), String], "8"),
  maker("count", [], 4),
  maker("sum", [], 8),
  maker("average", [], 2),
  maker("min", [isEven], 1),
  maker("max", [isEven], 2),
  maker("first", [], 2),
  maker("last", [], 3),
  maker("array", [], [2, 1, 2, 3]),
  maker("set", [], new Set([2, 1, 3])),
  maker("statistics", [], {
    count: 4,
    min: 1,
    max: 3,
    mean: 2,
    variance: expect.closeTo(0.5),
    standardDeviation: expect.closeTo(0.707),
  }),
];
