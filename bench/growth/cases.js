import { EventEmitter } from "node:events";
import { createReadStream } from "node:fs";
import { logOf } from "../log.js";
import {
  AsyncStream,
  collect,
  combinatorics,
  flow,
  multi,
  single,
  Stream,
  transform,
} from "../iterwise.js";

// A case takes the number of items, and a function through which it passes 0, 1, 2 and so on.

const upTo = (size, weigh) => Stream.ofRange(size).map(weigh);
const scatter = (n) => (n * 7919) % 1_000_003;
const isEven = (n) => n % 2 === 0;

async function* arriving(size, weigh) {
  for (let n = 0; n < size; n++) yield weigh(n);
}

/** For steps that abort a signal for each item, which is too slow on Node 20 to do ten million times. */
const everyTenth = (...input) => AsyncStream.of(arriving(...input)).filter((n) => n % 10 === 9);

const silent = { next: () => new Promise(() => {}) };
const countRows = (rows, size, weigh) => Stream.of(rows).zipWith(upTo(size, weigh)).toCount();

/** What to do for a case before its time is taken. */
export const preparations = { "lines of a file, 50 bytes each": logOf };

export const streaming = {
  pipeline: (...input) =>
    upTo(...input)
      .map(scatter)
      .filter(isEven)
      .runningTotal()
      .toLast(),
  "async pipeline": (...input) =>
    AsyncStream.of(arriving(...input))
      .map(scatter)
      .filter(isEven)
      .toSum(),
  windows: (...input) =>
    upTo(...input)
      .windows(8)
      .toCount(),
  "tee, in step": (...input) => Stream.of(multi.zip(...transform.tee(upTo(...input), 2))).toCount(),
  "top 100": (...input) =>
    upTo(...input)
      .map(scatter)
      .toLargest(100),
  collectors: (...input) =>
    upTo(...input).collect(
      collect.groupBy((n) => n % 100, collect.all([collect.count(), collect.statistics()])),
    ),
  aggregateBy: (...input) =>
    upTo(...input)
      .aggregateBy((n) => n % 100, collect.statistics())
      .toCount(),
  mergeJoin: (size, weigh) =>
    upTo(size, weigh)
      .mergeJoinWith(Stream.ofRange(0, size, 3), Number, Number)
      .toCount(),
  "walk, best first, with 100 nodes waiting"(size, weigh) {
    const children = (n) => (n === 0 ? Stream.ofRange(1, 101) : [n + 100]);
    const nodes = single.walk(0, children, { order: "best", priority: Number });
    return Stream.of(nodes).limit(size).map(weigh).toCount();
  },
  combinations: (...input) =>
    countRows(combinatorics.combinations(Stream.ofRange(100), 5), ...input),
  permutations: (...input) => countRows(combinatorics.permutations(Stream.ofRange(12)), ...input),
  cartesianProduct: (...input) =>
    countRows(combinatorics.cartesianProduct(Stream.ofCount(), "abcdef", "ghij"), ...input),
  mapConcurrent: (...input) =>
    AsyncStream.of(arriving(...input))
      .mapConcurrent(async (n) => n, { concurrency: 8 })
      .toCount(),
  "serialBy, a key for each item": (...input) =>
    AsyncStream.of(arriving(...input))
      .mapConcurrent(async (n) => n, { concurrency: 8, serialBy: Number })
      .toCount(),
  "crawl, with 100 jobs waiting"(size, weigh) {
    async function visit(n, { add }) {
      if (n === -1) Stream.ofRange(100).forEach(add);
      else if (weigh(n) + 100 < size) add(n + 100);
    }
    return AsyncStream.of([-1]).crawl(visit, { concurrency: 8 }).toCount();
  },
  "takeUntil, a promise": (...input) =>
    AsyncStream.of(arriving(...input))
      .takeUntil(new Promise(() => {}))
      .toCount(),
  debounce: (...input) =>
    AsyncStream.of(arriving(...input))
      .debounce(60_000)
      .toCount(),
  "mapLatest, a call for ten items": (size, weigh) =>
    everyTenth(size, weigh)
      .mapLatest((n) => (n === size - 1 ? n : new Promise(() => {})))
      .toCount(),
  "flatMapLatest, a source for ten items": (size, weigh) =>
    everyTenth(size, weigh)
      .flatMapLatest((n) => (n === size - 1 ? [n] : silent))
      .toCount(),
  async fromEvent(size, weigh) {
    const emitter = new EventEmitter();
    const count = AsyncStream.ofEvent(emitter, "n").limit(size).toCount();
    for await (const n of arriving(size, weigh)) emitter.emit("n", n);
    return count;
  },
  buffer: (...input) =>
    AsyncStream.of(arriving(...input))
      .buffer(100)
      .toCount(),
  "lines of a file, 50 bytes each"(size, weigh) {
    let count = 0;
    return AsyncStream.of(createReadStream(logOf(size)))
      .lines()
      .forEach(() => weigh(count++));
  },
  "merge beside a silent input": (size, weigh) =>
    AsyncStream.of(flow.merge(silent, arriving(size, weigh)))
      .limit(size)
      .toCount(),
};

export const holding = {
  "a plain Set, as a yardstick"(size, weigh) {
    const seen = new Set();
    for (let n = 0; n < size; n++) seen.add(weigh(n));
  },
  sort: (...input) =>
    upTo(...input)
      .map(scatter)
      .sort()
      .toCount(),
  groupBy: (...input) =>
    upTo(...input)
      .groupBy((n) => n % 1000)
      .toCount(),
  distinct: (...input) =>
    upTo(...input)
      .distinct()
      .toCount(),
  "walk, best first, with all nodes waiting"(size, weigh) {
    const children = (n) => (n === -1 ? upTo(size, weigh) : null);
    return Stream.of(single.walk(-1, children, { order: "best", priority: scatter })).toCount();
  },
  "crawl, with a key"(size, weigh) {
    const visit = async (n, { add }) =>
      [2 * weigh(n) + 1, 2 * n + 2].forEach((next) => add(next % size));
    return AsyncStream.of([0]).crawl(visit, { concurrency: 8, key: Number }).toCount();
  },
  "toMedian, sorted": (...input) => upTo(...input).toMedian(),
  "toMedian, equal": (...input) =>
    upTo(...input)
      .map(() => 7)
      .toMedian(),
  "chainWith, a source for ten items"(size, weigh) {
    let all = Stream.ofEmpty();
    for (let n = 0; n < size; n += 10) all = all.chainWith(Stream.ofRange(n, n + 10));
    return all.map(weigh).toCount();
  },
  "union, by a plain Set"(size, weigh) {
    const seen = new Set();
    for (let n = 0; n < size; n++) seen.add(weigh(n));
    for (let n = size; n > 0; n--) seen.add(n);
  },
  union: (size, weigh) =>
    upTo(size, weigh)
      .unionWith(Stream.ofRange(size, 0, -1))
      .toCount(),
  "intersection, by a plain Set"(size, weigh) {
    const seen = new Set();
    let count = 0;
    for (let n = 0; n < size; n++) seen.add(weigh(n));
    for (let n = size; n > 0; n--) if (seen.has(n)) count++;
    return count;
  },
  intersection: (size, weigh) =>
    upTo(size, weigh)
      .intersectionWith(Stream.ofRange(size, 0, -1))
      .toCount(),
  "tee, one branch far behind": (...input) =>
    upTo(...input)
      .tee(2)
      .map((branch) => branch.toCount()),
};

const containsItself = [];
containsItself.push(containsItself);

export const refused = {
  "flatten, a list that contains itself": () => [...single.flatten(containsItself)],
  "tee, a billion branches": () => transform.tee([1], 1e9),
  "divide, a billion parts": () => [...transform.divide([1], 1e9)],
  "chunkwiseFilled, a billion slots": () => [...single.chunkwiseFilled([1], 1e9, 0)],
  "cartesianPower, a billion slots": () => [...combinatorics.cartesianPower([1], 1e9)],
};
