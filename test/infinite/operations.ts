import fc from "fast-check";
import { args, anyItem, items, smallNumber, whole } from "../harness/arbitraries.js";
import { ENDLESS, input, ODD_ITEMS, type Operation } from "../harness/operation.js";
import { booleans } from "../random/operations.js";

const endless = (itemAt) => Array.from({ length: ENDLESS }, (_, at) => itemAt(at));
const tenths = smallNumber.map((n) => n / 10);
const countDown = (n) => (n > 0 ? [`${n}`, n - 1] : undefined);

function unfolded(state, step) {
  const pair = step(state);
  return pair ? [pair[0], ...unfolded(pair[1], step)] : [];
}

export const operations: Operation[] = [
  { ...booleans, name: "infinite.booleans", aliasOf: booleans.name, method: null },
  {
    name: "infinite.count",
    shape: "lazy",
    method: "ofCount",
    sample: [1, 2],
    model: (start, step) => endless((at) => start + at * step),
    random: args(tenths, tenths),
    bad: [[NaN], [Infinity], ["1"], [null], [0, NaN], [0, Infinity], [0, "1"], [0, 1n], [0n, 1]],
    cases: [
      { title: "starts at 1", args: [], take: 3, gives: [1, 2, 3] },
      { title: "may stand still", args: [5, 0], take: 2, gives: [5, 5] },
      {
        title: "does not drift",
        args: [0, 0.1],
        take: 11,
        gives: [...Array(10).fill(expect.any(Number)), 1],
      },
      {
        title: "counts bigints exactly",
        args: [2n ** 64n],
        take: 2,
        gives: [2n ** 64n, 2n ** 64n + 1n],
      },
      { title: "takes a bigint step", args: [0n, -2n], take: 3, gives: [0n, -2n, -4n] },
    ],
  },
  {
    name: "infinite.cycle",
    shape: "lazy",
    method: "ofCycle",
    sample: [input([1, 2, 3]), 3],
    model: (data, times = ENDLESS) => Array(times).fill(data).flat(),
    random: args(items, fc.option(whole(0, 3), { nil: undefined })),
    bad: [-1, 1.5, NaN, "2", null].map((times) => [input([1]), times]),
    cases: [
      {
        title: "reads its input once",
        args: [input("ab")],
        take: 5,
        gives: [..."ababa"],
        reads: [3],
      },
      {
        title: "gives items as it reads them",
        args: [input("abc")],
        take: 1,
        gives: ["a"],
        reads: [1],
      },
      { title: "stops after times rounds", args: [input("ab"), 2], gives: [..."abab"] },
      { title: "ends at once on no items", args: [input("")], gives: [] },
      { title: "reads nothing for 0", args: [input("a"), 0], gives: [], reads: [0] },
    ],
  },
  {
    name: "infinite.repeat",
    shape: "lazy",
    method: "ofRepeat",
    sample: ["a"],
    model: (item) => endless(() => item),
    random: args(anyItem),
    cases: [{ title: "does not spread its item", args: ["ab"], take: 2, gives: ["ab", "ab"] }],
  },
  {
    name: "infinite.iterate",
    shape: "lazy",
    method: "ofIterate",
    sample: [1, (n) => n * 2],
    model: (item, next) => endless((at) => (at === 0 ? item : (item = next(item)))),
    random: args(
      anyItem,
      anyItem.map((other) => (item) => (Object.is(item, other) ? 7 : other)),
    ),
    cases: [
      { title: "starts with the seed", args: [1, (n) => n * 2], take: 4, gives: [1, 2, 4, 8] },
      { title: "passes the item alone", args: [0, (...all) => all.length], take: 2, gives: [0, 1] },
    ],
  },
  {
    name: "infinite.unfold",
    shape: "lazy",
    method: "ofUnfold",
    sample: [3, countDown],
    odd: [0, (at) => (at < ODD_ITEMS.length ? [ODD_ITEMS[at], at + 1] : undefined)],
    model: unfolded,
    random: args(smallNumber, countDown),
    cases: [
      { title: "ends on undefined", args: [2, countDown], gives: ["2", "1"] },
      { title: "may give nothing", args: [0, countDown], gives: [] },
      {
        title: "refuses what is not a pair",
        args: [0, () => ({ item: 1 })],
        throws: /^infinite\.unfold(Async)?: step\(\) must be \[item, nextState\] or undefined/,
      },
    ],
  },
];
