import { ASYNC_SIZE, SIZE } from "./inputs.js";

// Each loop is written out, as in a real program: a shared one would see every library's shapes
// of iterator at one call site, and slow down all but the hand-written loop.

/**
 * `items` is what the time is divided by. Where there is a `loop`, a library returns an iterable
 * for it to read; the hand-written version always returns the result itself.
 */
export const workloads = {
  numbers: { title: "map, filter, sum: numbers", items: SIZE },
  records: { title: "map, filter, sum: records", items: SIZE },
  sixSteps: { title: "six steps with limit, to an array", items: SIZE },
  generator: { title: "generator as the source", items: SIZE },
  short: { title: "pipelines of ten items", items: SIZE },
  flatMap: { title: "flatMap", items: SIZE },
  distinct: { title: "distinct", items: SIZE },
  range: {
    title: "for…of range",
    items: SIZE,
    loop(items) {
      let sum = 0;
      for (const n of items) sum += n & 7;
      return sum;
    },
  },
  chain: {
    title: "for…of chain",
    items: 2 * SIZE,
    loop(items) {
      let sum = 0;
      for (const n of items) sum += n & 7;
      return sum;
    },
  },
  takeWhile: {
    title: "for…of takeWhile",
    items: SIZE,
    loop(items) {
      let sum = 0;
      for (const n of items) sum += n & 7;
      return sum;
    },
  },
  zip: {
    title: "for…of zip",
    items: SIZE,
    loop(rows) {
      let sum = 0;
      for (const [a, b] of rows) sum += a ^ b;
      return sum;
    },
  },
  enumerate: {
    title: "for…of enumerate",
    items: SIZE,
    loop(rows) {
      let sum = 0;
      for (const [index, n] of rows) sum += (index & 7) ^ n;
      return sum;
    },
  },
  chunkwise: {
    title: "for…of chunkwise",
    items: SIZE,
    loop(chunks) {
      let sum = 0;
      for (const chunk of chunks) sum += chunk[0] + chunk.length;
      return sum;
    },
  },
  pairwise: {
    title: "for…of pairwise",
    items: SIZE,
    loop(pairs) {
      let sum = 0;
      for (const [a, b] of pairs) sum += a ^ b;
      return sum;
    },
  },
  combinations: {
    title: "combinations, 5 of 24",
    items: 42_504,
    loop(rows) {
      let sum = 0;
      for (const row of rows) sum += row[0] ^ row[4];
      return sum;
    },
  },
  permutations: {
    title: "permutations of 8",
    items: 40_320,
    loop(rows) {
      let sum = 0;
      for (const row of rows) sum += row[0] ^ row[7];
      return sum;
    },
  },
  product: {
    title: "product, 40 × 40 × 40",
    items: 64_000,
    loop(rows) {
      let sum = 0;
      for (const row of rows) sum += row[0] ^ row[1] ^ row[2];
      return sum;
    },
  },
  asyncChain: { title: "five async steps, to a sum", items: ASYNC_SIZE },
  forAwait: {
    title: "five async steps, for await",
    items: ASYNC_SIZE,
    async loop(items) {
      let sum = 0;
      for await (const n of items) sum += n;
      return sum;
    },
  },
  asyncPredicate: { title: "async predicate", items: ASYNC_SIZE },
  arrayAsync: { title: "five async steps over an array", items: ASYNC_SIZE },
  concurrent: {
    title: "concurrent map, trivial work",
    items: ASYNC_SIZE,
    async loop(items) {
      let sum = 0;
      for await (const n of items) sum += n;
      return sum;
    },
  },
};
