// Each job is one call of a small algorithm on the `at`-th input, written once for all libraries.
// It takes the operations that it names from the library, and gives a number.
import * as $ from "./inputs.js";

export const jobs = {
  "zip of two arrays: dot product": [
    ["zip"],
    (zip) => (at) => {
      let sum = 0;
      for (const [a, b] of zip($.lists[at], $.lists[at + 1])) sum += a * b;
      return sum;
    },
  ],
  "zip of two strings: Hamming distance": [
    ["zip"],
    (zip) => (at) => {
      let distance = 0;
      for (const [a, b] of zip($.words[at], $.words[at + 1])) if (a !== b) distance++;
      return distance;
    },
  ],
  "zip of three: column sums": [
    ["zip3"],
    (zip) => (at) => {
      let best = 0;
      for (const [a, b, c] of zip($.lists[at], $.lists[at + 1], $.lists[at + 2]))
        best = Math.max(best, a + b + c);
      return best;
    },
  ],
  "zipLongest: add two polynomials": [
    ["zipLongest"],
    (zipLongest) => (at) => {
      let value = 0;
      for (const [a, b] of zipLongest($.lists[at], $.lists[at + 1]))
        value = 2 * value + (a ?? 0) + (b ?? 0);
      return value;
    },
  ],
  "zipEqual: distance of two points": [
    ["zipEqual"],
    (zipEqual) => (at) => {
      let distance = 0;
      for (const [a, b] of zipEqual($.triples[at], $.triples[at + 1])) distance += Math.abs(a - b);
      return distance;
    },
  ],
  "chain of an array and a Set": [
    ["chain"],
    (chain) => (at) => {
      let hash = 0;
      for (const n of chain($.triples[at], $.sets[at])) hash = (31 * hash + n) % 1009;
      return hash;
    },
  ],
  "roundRobin: interleave two lists": [
    ["roundRobin"],
    (roundRobin) => (at) => {
      let hash = 0;
      for (const n of roundRobin($.triples[at], $.lists[at])) hash = (31 * hash + n) % 1009;
      return hash;
    },
  ],
  "enumerate: a check digit": [
    ["enumerate"],
    (enumerate) => (at) => {
      let sum = 0;
      for (const [index, digit] of enumerate($.lists[at])) sum += (index + 1) * digit;
      return sum % 11;
    },
  ],
  "pairwise: rises in a list": [
    ["pairwise"],
    (pairwise) => (at) => {
      let rises = 0;
      for (const [a, b] of pairwise($.lists[at])) if (b > a) rises++;
      return rises;
    },
  ],
  "windows of three: peaks": [
    ["windows"],
    (windows) => (at) => {
      let peaks = 0;
      for (const [a, b, c] of windows($.lists[at], 3)) if (b > a && b > c) peaks++;
      return peaks;
    },
  ],
  "chunkwise of a word: digraphs": [
    ["chunkwise"],
    (chunkwise) => (at) => {
      let doubles = 0;
      for (const [a, b] of chunkwise($.words[at], 2)) if (a === b) doubles++;
      return doubles;
    },
  ],
  "groupConsecutive of a word: longest run": [
    ["groupConsecutive"],
    (groupConsecutive) => (at) => {
      let longest = 0;
      for (const [, run] of groupConsecutive($.words[at])) longest = Math.max(longest, run.length);
      return longest;
    },
  ],
  "map and filter of a Set": [
    ["map", "filter"],
    (map, filter) => (at) => {
      let sum = 0;
      for (const n of map(filter($.sets[at], $.isEven), $.square)) sum += n;
      return sum;
    },
  ],
  "takeWhile: a prefix": [
    ["takeWhile"],
    (takeWhile) => (at) => {
      let sum = 0;
      for (const n of takeWhile($.lists[at], $.isSmall)) sum += n;
      return sum;
    },
  ],
  "dropWhile: the rest": [
    ["dropWhile"],
    (dropWhile) => (at) => {
      let sum = 0;
      for (const n of dropWhile($.lists[at], $.isEven)) sum += n;
      return sum;
    },
  ],
  "flatten: a 3 by 3 board": [
    ["flatten"],
    (flatten) => (at) => {
      let sum = 0;
      for (const cell of flatten($.grids[at], 1)) sum += cell;
      return sum;
    },
  ],
  "sort: gaps in a list": [
    ["sort"],
    (sort) => (at) => {
      let hash = 0;
      for (const n of sort($.lists[at])) hash = (31 * hash + n) % 1009;
      return hash;
    },
  ],
  "sortBy: order a hand": [
    ["sortBy"],
    (sortBy) => (at) => {
      let hash = 0;
      for (const card of sortBy($.hands[at], $.rankOf)) hash = (31 * hash + card.suit) % 1009;
      return hash;
    },
  ],
  "cycle and limit: deal eight": [
    ["cycle", "limit"],
    (cycle, limit) => (at) => {
      let sum = 0;
      for (const n of limit(cycle($.triples[at]), 8)) sum += n;
      return sum;
    },
  ],
  "range: divisors": [
    ["range"],
    (range) => (at) => {
      let count = 0;
      for (const n of range(1, 9)) if (at % n === 0) count++;
      return count;
    },
  ],
  "runningTotal: the first overdraft": [
    ["runningTotal"],
    (runningTotal) => (at) => {
      let count = 0;
      for (const total of runningTotal($.lists[at])) if (total < 20) count++;
      return count;
    },
  ],
  "combinations: pairs in a hand": [
    ["combinations"],
    (combinations) => (at) => {
      let pairs = 0;
      for (const [a, b] of combinations($.hands[at], 2)) if (a.rank === b.rank) pairs++;
      return pairs;
    },
  ],
  "combinations: 5 of 7 cards": [
    ["combinations"],
    (combinations) => (at) => {
      let best = 0;
      for (const five of combinations($.hands[at], 5))
        best = Math.max(best, five[0].rank + five[4].rank);
      return best;
    },
  ],
  "permutations of three digits": [
    ["permutations"],
    (permutations) => (at) => {
      let best = 0;
      for (const [a, b, c] of permutations($.triples[at]))
        best = Math.max(best, 100 * a + 10 * b + c);
      return best;
    },
  ],
  "cartesianProduct: the neighbours of a cell": [
    ["product"],
    (product) => (at) => {
      let sum = 0;
      for (const [dx, dy] of product($.STEPS, $.STEPS)) sum += $.grids[at][1 + dy][1 + dx];
      return sum;
    },
  ],
  "distinct: the letters of a word": [
    ["distinct"],
    (distinct) => (at) => {
      let hash = 0;
      for (const letter of distinct($.words[at])) hash += letter.charCodeAt(0);
      return hash;
    },
  ],
  "toMax by key: the high card": [["maxBy"], (maxBy) => (at) => maxBy($.hands[at], $.rankOf).rank],
  "toSum of a Set": [["sum"], (sum) => (at) => sum($.sets[at])],
  "toFrequencies: letters": [
    ["frequencies"],
    (frequencies) => (at) => frequencies($.words[at]).size,
  ],
  "allMatch: small digits": [["all"], (all) => (at) => Number(all($.lists[at], $.isSmall))],
  isSorted: [["isSorted"], (isSorted) => (at) => Number(isSorted($.sortedLists[at]))],
  "partition: even and odd": [
    ["partition"],
    (partition) => (at) => {
      const [even, odd] = partition($.lists[at], $.isEven);
      return even.length * odd.length;
    },
  ],
  "collect: the sum of a hand": [["sumBy"], (sumBy) => (at) => sumBy($.hands[at], $.rankOf)],
  "shuffle: cut a list": [
    ["shuffle"],
    (shuffle) => (at) => {
      let sum = 0;
      for (const n of shuffle($.lists[at])) sum += n;
      return sum;
    },
  ],
  "ValueSet: a flood fill": [
    ["cells"],
    (cells) => (at) => {
      const seen = cells();
      const stack = [[1, 1]];
      while (stack.length > 0) {
        const cell = stack.pop();
        const [x, y] = cell;
        if (x < 0 || y < 0 || x > 2 || y > 2 || $.grids[at][y][x] > 7 || seen.has(cell)) continue;
        seen.add(cell);
        stack.push([x - 1, y], [x + 1, y], [x, y - 1], [x, y + 1]);
      }
      return seen.size;
    },
  ],
};

/** The workloads that a library with these operations takes part in. */
export function workloadsFor(operations) {
  const able = Object.entries(jobs).filter(([, [names]]) =>
    names.every((name) => operations[name]),
  );
  return Object.fromEntries(
    able.map(([title, [names, make]]) => {
      const job = make(...names.map((name) => operations[name]));
      const run = () => {
        let total = 0;
        for (let pass = 0; pass < $.PASSES; pass++)
          for (let at = 0; at < $.CALLS; at++) total += job(at);
        return total;
      };
      return [title, run];
    }),
  );
}
