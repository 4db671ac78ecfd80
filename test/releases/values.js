// Programs on plain values and promises.
import { Temporal } from "@js-temporal/polyfill";
import * as lazy from "p-lazy";

// One level deeper where this file is bundled as CommonJS.
const PLazy = lazy.default.default ?? lazy.default;

const COMPARATOR = "A comparator that returns nothing or `false` for a tie";
const JSON_ROW = "`JSON.stringify` with a replacer";
const TEMPORAL = "Temporal values";
const LAZY = "Lazy promises, such as p-lazy's";

const COMPARATORS = {
  "nothing for a tie": (a, b) => {
    if (a < b) return -1;
    if (a > b) return 1;
  },
  "a boolean unless it is less": (a, b) => (a < b ? -1 : a > b),
  "true or -1": (a, b) => a > b || -1,
  "an object that stands for a number": (a, b) => ({ valueOf: () => a - b }),
};

const WITH_LAZY_PROMISES = {
  "an array": ({ AsyncStream }, promises) => AsyncStream.of(promises),
  chainAllAsync: ({ AsyncStream, multi }, promises) =>
    AsyncStream.of(multi.chainAllAsync(promises)),
};

const attempt = (run) => {
  try {
    return run();
  } catch (error) {
    return error.name;
  }
};

export default [
  ...Object.entries(COMPARATORS).map(([what, comparator]) => ({
    title: `a comparator returns ${what}`,
    run: ({ single, multi }) => [
      [...single.sort([3, 1, 2, 1, 3], comparator)],
      [...single.sortBy([3, 1, 2, 1], { by: Number, compare: comparator })],
      [
        ...multi.mergeSorted(
          [
            [1, 3],
            [1, 2],
          ],
          comparator,
        ),
      ],
    ],
    gives: [
      [1, 1, 2, 3, 3],
      [1, 1, 2, 3],
      [1, 1, 2, 3],
    ],
    differs: { "0.2.0": COMPARATOR },
  })),
  {
    title: "a comparator that cannot sort is refused",
    run: ({ single }) =>
      [
        (a, b) => a > b,
        (a, b) => a < b,
        (a, b) => (a > b ? 1 : undefined),
        (a, b) => {
          Math.sign(a - b);
        },
      ].map((comparator) => attempt(() => [...single.sort([3, 1, 2], comparator)])),
    gives: Array(4).fill("InvalidArgumentError"),
    differs: { "0.1.0": "A key function as a comparator" },
  },
  ...Object.entries(WITH_LAZY_PROMISES).map(([where, build]) => ({
    title: `only the lazy promise that is needed starts, in ${where}`,
    async run(library) {
      const started = [];
      const promises = [0, 1, 2].map((n) => new PLazy((done) => done([started.push(n)])));
      await build(library, promises).limit(1).toArray();
      return started;
    },
    gives: [0],
    differs: { "0.2.0": LAZY },
  })),
  {
    title: "a lazy promise does not start in a step that is never run",
    run({ AsyncStream }) {
      let hasStarted = false;
      const promise = new PLazy(() => (hasStarted = true));
      AsyncStream.of([1]).zipWith(promise).defaultIfEmpty(promise);
      return new Promise((done) => setTimeout(() => done(hasStarted)));
    },
    gives: false,
    differs: { "0.2.0": LAZY },
  },
  {
    title: "a replacer spreads generators and streams",
    run({ single, Stream }) {
      const generator = single.limit([1, 2, 3], 2);
      const spread = (_, value) => (value?.[Symbol.iterator] ? [...value] : value);
      const value = { generator, stream: Object.freeze(Stream.of([3])) };
      return [JSON.stringify(value, spread), [...generator]];
    },
    gives: ['{"generator":[1,2],"stream":[3]}', []],
    differs: { "0.2.0": JSON_ROW },
  },
  {
    title: "a stream is given a toJSON of its own",
    run({ Stream }) {
      const stream = Stream.of([1]);
      stream.toJSON = () => stream.toArray();
      return JSON.stringify(stream);
    },
    gives: "[1]",
    differs: { "0.2.0": JSON_ROW },
  },
  {
    title: "JSON shows none of the data",
    run: ({ single, Stream }) => JSON.stringify([single.map([1], String), Stream.of([1])]),
    gives: "[{},{}]",
    differs: { "0.1.0": "`console.log` and `JSON.stringify` of a generator" },
  },
  {
    title: "a range includes a round number that its stop is just past",
    run: ({ math }) => [...math.range(0, 2 + 2 * Number.EPSILON, 0.5)],
    gives: [0, 0.5, 1, 1.5, 2],
    differs: { "0.2.0": "`range(0, 2 + 2 * Number.EPSILON, 0.5)`" },
  },
  {
    title: "a word among numbers",
    run: ({ single }) => [...single.sort([12, 8, "custom", 100, 9])],
    gives: [8, 9, 12, 100, "custom"],
    differs: { "0.1.0": "A mix of kinds in a sort", "0.2.0": "A mix of kinds in a sort" },
  },
  {
    title: "Temporal values are ordered by time",
    run: ({ single }) =>
      [
        [250, 0, 251].map((ms) => Temporal.Instant.fromEpochMilliseconds(ms)),
        ["PT9M", "PT10M", "PT45S"].map((text) => Temporal.Duration.from(text)),
      ].map((values) => [...single.sort(values)].map((value) => values.indexOf(value))),
    gives: [
      [1, 0, 2],
      [2, 0, 1],
    ],
    differs: { "0.1.0": TEMPORAL, "0.2.0": TEMPORAL, "0.3.0": TEMPORAL },
  },
  {
    title: "a month and 30 days have no order",
    run: ({ single }) =>
      attempt(() => [...single.sort(["P30D", "P1M"].map(Temporal.Duration.from))].map(String)),
    gives: "RangeError",
    differs: { "0.1.0": TEMPORAL, "0.2.0": TEMPORAL, "0.3.0": TEMPORAL },
  },
  {
    title: "Temporal's dates are sorted among dates as text",
    run: ({ single }) =>
      [...single.sort(["2026-03-01", Temporal.PlainDate.from("2026-02-01"), "2026-01-01"])].join(),
    gives: "2026-01-01,2026-02-01,2026-03-01",
  },
  {
    title: "a maximum of objects that convert themselves",
    run: ({ reduce }) => +reduce.toMax([9, 10].map((n) => ({ [Symbol.toPrimitive]: () => n }))),
    gives: 10,
  },
  {
    title: "a range leaves out its stop",
    run: ({ math }) => [...math.range(0, 0.9, 0.3)],
    gives: [0, 0.3, 0.6],
    differs: { "0.1.0": "`range(0, 0.9, 0.3)`" },
  },
  {
    title: "long texts of one length are sorted without a hash table",
    run({ single }) {
      const texts = Array.from({ length: 300 }, (_, n) => `${999 - n}`.padStart(17_000, "x"));
      const { add } = Set.prototype;
      let hashed = 0;
      Set.prototype.add = function (value) {
        hashed += Number(value?.length > 16_383);
        return add.call(this, value);
      };
      const [first] = single.sort(texts);
      Set.prototype.add = add;
      return [first.slice(-3), hashed];
    },
    gives: ["700", 0],
    differs: { "0.2.0": "A sort of many texts of one length" },
  },
  {
    title: "collect.sum takes a selector before an undefined",
    since: "0.2.0",
    run: ({ collect }) =>
      collect.run(
        [{ n: 1 }, { n: 2 }],
        collect.sum(({ n }) => n, undefined),
      ),
    gives: 3,
    differs: { "0.2.0": "`collect.sum(selector, undefined)`" },
  },
  {
    title: "collect.sum is a callback of map",
    run: ({ collect }) => collect.run([1, 2], collect.all(["a", "b"].map(collect.sum))),
    gives: [3, 3],
  },
  {
    title: "a precise sum of huge numbers that cancel is 0",
    since: "0.2.0",
    run: ({ reduce }) =>
      [
        [Number.MAX_VALUE, -Number.MAX_VALUE, -0],
        [-0, -0],
      ].map(reduce.toSumPrecise),
    gives: [0, -0],
    differs: { "0.2.0": "`toSumPrecise([Number.MAX_VALUE, -Number.MAX_VALUE, -0])`" },
  },
];
