// The few lines that anyone would write in place of a library. They index where that is simplest.
import { workloadsFor } from "../jobs.js";

function* combinations(items, length, start = 0, chosen = []) {
  if (chosen.length === length) return void (yield chosen);
  for (let at = start; at <= items.length - length + chosen.length; at++)
    yield* combinations(items, length, at + 1, [...chosen, items[at]]);
}

function* permutations(items) {
  if (items.length < 2) return void (yield items);
  for (let at = 0; at < items.length; at++)
    for (const rest of permutations(items.toSpliced(at, 1))) yield [items[at], ...rest];
}

class Cells extends Set {
  has([x, y]) {
    return super.has(`${x},${y}`);
  }

  add([x, y]) {
    return super.add(`${x},${y}`);
  }
}

export default workloadsFor({
  combinations,
  permutations,
  cells: () => new Cells(),
  *zip(a, b) {
    for (let at = 0; at < a.length && at < b.length; at++) yield [a[at], b[at]];
  },
  *zip3(a, b, c) {
    const length = Math.min(a.length, b.length, c.length);
    for (let at = 0; at < length; at++) yield [a[at], b[at], c[at]];
  },
  *zipLongest(a, b) {
    for (let at = 0; at < a.length || at < b.length; at++) yield [a[at], b[at]];
  },
  *zipEqual(a, b) {
    if (a.length !== b.length) throw new Error("Lengths differ");
    for (let at = 0; at < a.length; at++) yield [a[at], b[at]];
  },
  *chain(...inputs) {
    for (const input of inputs) yield* input;
  },
  *roundRobin(a, b) {
    for (let at = 0; at < a.length || at < b.length; at++) {
      if (at < a.length) yield a[at];
      if (at < b.length) yield b[at];
    }
  },
  *enumerate(items) {
    let index = 0;
    for (const item of items) yield [index++, item];
  },
  *pairwise(items) {
    for (let at = 1; at < items.length; at++) yield [items[at - 1], items[at]];
  },
  *windows(items, size) {
    for (let at = 0; at + size <= items.length; at++) yield items.slice(at, at + size);
  },
  *chunkwise(items, size) {
    let chunk = [];
    for (const item of items) {
      if (chunk.push(item) < size) continue;
      yield chunk;
      chunk = [];
    }
    if (chunk.length > 0) yield chunk;
  },
  *groupConsecutive(items) {
    let run = [];
    for (const item of items) {
      if (run.length > 0 && item !== run[0]) {
        yield [run[0], run];
        run = [];
      }
      run.push(item);
    }
    if (run.length > 0) yield [run[0], run];
  },
  *map(items, mapper) {
    for (const item of items) yield mapper(item);
  },
  *filter(items, predicate) {
    for (const item of items) if (predicate(item)) yield item;
  },
  *takeWhile(items, predicate) {
    for (const item of items) {
      if (!predicate(item)) return;
      yield item;
    }
  },
  *dropWhile(items, predicate) {
    let isDropping = true;
    for (const item of items) if (!(isDropping &&= predicate(item))) yield item;
  },
  *flatten(lists) {
    for (const list of lists) yield* list;
  },
  *cycle(items) {
    for (;;) yield* items;
  },
  *limit(items, count) {
    for (const item of items) {
      yield item;
      if (--count === 0) return;
    }
  },
  *range(start, stop) {
    for (let n = start; n < stop; n++) yield n;
  },
  *runningTotal(numbers) {
    let total = 0;
    for (const n of numbers) yield (total += n);
  },
  *product(left, right) {
    for (const a of left) for (const b of right) yield [a, b];
  },
  *distinct(items) {
    const seen = new Set();
    for (const item of items) if (seen.size < seen.add(item).size) yield item;
  },
  sort: (items) => [...items].sort((a, b) => a - b),
  sortBy: (items, key) => [...items].sort((a, b) => key(a) - key(b)),
  shuffle(items) {
    const all = [...items];
    for (let at = all.length - 1; at > 0; at--) {
      const other = Math.floor(Math.random() * (at + 1));
      [all[at], all[other]] = [all[other], all[at]];
    }
    return all;
  },
  maxBy(items, key) {
    let best;
    for (const item of items) if (best === undefined || key(item) > key(best)) best = item;
    return best;
  },
  sum(numbers) {
    let total = 0;
    for (const n of numbers) total += n;
    return total;
  },
  sumBy(items, key) {
    let total = 0;
    for (const item of items) total += key(item);
    return total;
  },
  frequencies(items) {
    const counts = new Map();
    for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
    return counts;
  },
  all(items, predicate) {
    for (const item of items) if (!predicate(item)) return false;
    return true;
  },
  isSorted(items) {
    for (let at = 1; at < items.length; at++) if (items[at] < items[at - 1]) return false;
    return true;
  },
  partition(items, predicate) {
    const parts = [[], []];
    for (const item of items) parts[predicate(item) ? 0 : 1].push(item);
    return parts;
  },
});
