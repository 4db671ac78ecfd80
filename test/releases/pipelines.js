// Seeded random pipelines of what the first release had. Each gives its result, reads and closes.
import { createHash } from "node:crypto";

const isEven = (n) => n % 2 === 0;
const sum = (row) => row.reduce((total, n) => total + (n ?? 0), 0);

/** Each goes from a stream of numbers to another. `n` is from 1 to 4, and `other` makes a source. */
const STEPS = [
  (s, n) => s.map((x) => x * n - 3),
  (s) => s.filter(isEven),
  (s, n) => s.limit(n * 2),
  (s, n) => s.skip(n),
  (s, n) => s.takeWhile((x) => x < n * 6),
  (s, n) => s.dropWhile((x) => x < n),
  (s, n) => s.takeLast(n),
  (s, n) => s.chunkwise(n).map(sum),
  (s, n) => s.windows(n).map(sum),
  (s) => s.pairwise().map(sum),
  (s) => s.enumerate().map(sum),
  (s) => s.flatMap((x) => [x, x + 1]),
  (s) => s.distinct(),
  (s) => s.sort(),
  (s, n) => s.sortBy((x) => x % n),
  (s) => s.reverse(),
  (s) => s.runningTotal(),
  (s) => s.intersperse(0),
  (s) => s.limit(5).combinations(2).map(sum),
  (s) => s.limit(3).permutations().flatten(),
  (s, _, other) => s.chainWith(other()),
  (s, _, other) => s.zipWith(other()).map(sum),
  (s, _, other) => s.zipLongestWith(other(), other()).map(sum),
  (s, _, other) => s.roundRobinWith(other()),
  (s, _, other) => s.unionWith(other()),
  (s, _, other) => s.intersectionWith(other()),
  (s, _, other) => s.differenceWith(other()),
  (s, _, other) => s.limit(3).cartesianProductWith(other()).map(sum),
  (s, _, other) => s.sort().mergeSortedWith([[...other()].sort((a, b) => a - b)]),
  (s, _, other) => s.innerJoinWith(other(), isEven, isEven).limit(9).map(sum),
  (s, n) => s.peek((x) => x === n && BigInt("fails")),
  (s) => s.catchError(() => [-1]),
];

const ENDS = ["toArray", "toFirst", "toLast", "toSum", "toMin", "toMax", "toCount", "isSorted"];

async function runOne({ random, Stream, AsyncStream }, seed) {
  const rng = random.seeded(seed);
  const below = (count) => Math.floor(rng() * count);
  const traces = [];
  function source() {
    const items = Array.from({ length: below(12) }, () => below(20));
    const trace = { reads: 0, closes: 0 };
    traces.push(trace);
    const iterator = {
      next: () => ({ done: trace.reads >= items.length, value: items[trace.reads++] }),
      return: () => (trace.closes++, { done: true }),
      [Symbol.iterator]: () => iterator,
    };
    return [items, new Set(items), iterator][below(3)];
  }
  let stream = (isEven(seed) ? Stream : AsyncStream).of(source());
  for (let left = below(5); left >= 0; left--)
    stream = STEPS[below(STEPS.length)](stream, 1 + below(4), source);
  try {
    return [await stream[ENDS[below(ENDS.length)]](), traces];
  } catch (error) {
    return [error.name, traces];
  }
}

export default [0, 1, 2, 3].map((batch) => ({
  title: `random pipelines, batch ${batch}`,
  async run(library) {
    const results = [];
    for (let seed = batch * 500; seed < (batch + 1) * 500; seed++) {
      const result = JSON.stringify(await runOne(library, seed));
      results.push(`${seed} ${createHash("md5").update(result).digest("hex").slice(0, 8)}`);
    }
    return results;
  },
}));
