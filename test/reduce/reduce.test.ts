import { AsyncStream, reduce, Stream } from "../../src/index.js";
import { quantiles } from "../core/values/cpython.json";
import { nextTurn } from "../harness/probe.js";
import { countHeld, SLACK } from "./retention.js";

const failure = new Error("failure");

test("toSumAsync rejects with a sync generator's rejected promise, and closes it", async () => {
  const onClose = jest.fn();
  function* numbers() {
    try {
      yield* [1, Promise.reject(failure), 3];
    } finally {
      onClose();
    }
  }
  await expect(reduce.toSumAsync(numbers())).rejects.toBe(failure);
  expect(onClose).toHaveBeenCalledTimes(1);
});

describe("toCount", () => {
  /** A collection whose size is not what reading it would give. */
  const claiming = (size, collection) => Object.defineProperty(collection, "size", { value: size });

  test("does not read an array, a set or a map", async () => {
    const unreadable = Object.defineProperty([1, 2], 0, {
      get: () => {
        throw failure;
      },
    });
    expect(reduce.toCount(unreadable)).toBe(2);
    expect(reduce.toCount(claiming(7, new Set()))).toBe(7);
    expect(reduce.toCount(claiming(7, new Map()))).toBe(7);
    expect(await reduce.toCountAsync(claiming(7, new Map()))).toBe(7);
  });

  test.each([Array, Set, Map])("reads a subclass of %p that iterates in its own way", (Base) => {
    class Padded extends Base {
      *[Symbol.iterator]() {
        yield "padding";
      }
    }
    expect(reduce.toCount(new Padded())).toBe(1);
  });

  test("as a twin, passes on a rejected item of an array or a set", async () => {
    await expect(reduce.toCountAsync([1, Promise.reject(failure)])).rejects.toBe(failure);
    await expect(reduce.toCountAsync(new Set([Promise.reject(failure)]))).rejects.toBe(failure);
  });
});

describe("forEach", () => {
  test("calls back with each item alone, and without `this`", () => {
    const callback = jest.fn();
    Stream.of(["a", undefined]).forEach(callback);
    expect(callback.mock.calls).toStrictEqual([["a"], [undefined]]);
    expect(callback.mock.contexts).toEqual([undefined, undefined]);
  });

  test("as a twin, finishes one call before it starts the next", async () => {
    const events = [];
    await AsyncStream.of("ab").forEach(async (letter) => {
      events.push(`start ${letter}`);
      await nextTurn();
      events.push(`end ${letter}`);
    });
    expect(events).toEqual(["start a", "end a", "start b", "end b"]);
  });
});

test("toFrequencies keeps keys in first-seen order", () => {
  expect([...reduce.toFrequencies("baab").keys()]).toEqual(["b", "a"]);
});

test.each([["toMin"], ["toMax"], ["toMinMax"], ["toSmallest", 2], ["toLargest", 2]])(
  "%s asks for each key once",
  async (...[name, ...rest]) => {
    for (const operation of [reduce[name], reduce[`${name}Async`]]) {
      const compareBy = jest.fn((n) => n);
      await operation([2, 4, 1, 3], ...rest, compareBy);
      expect(compareBy.mock.calls).toEqual([[2], [4], [1], [3]]);
    }
  },
);

describe.each([
  ["toLargest", 1],
  ["toSmallest", -1],
])("%s", (name, sign) => {
  const SIZE = 4096;

  /** Counts uses of `<` and `>`, which convert two keys each. Ranking two keys takes up to both. */
  function operatorsPerItem(count, rankOf) {
    let conversions = 0;
    const keyOf = (at) => ({ valueOf: () => (conversions++, sign * rankOf(at)) });
    reduce[name](Array(SIZE).keys(), count, keyOf);
    return conversions / 2 / SIZE;
  }

  test("turns an item away with one comparison", () => {
    expect(operatorsPerItem(16, (at) => -at)).toBeLessThan(2.1);
  });

  test.each([4, 32, 256])("takes one in among %i with logarithmically many", (count) => {
    const heapComparisons = 2 * Math.log2(count) + 1;
    expect(operatorsPerItem(count, (at) => at)).toBeLessThan(2 * heapComparisons);
  });

  test("holds no more than count items", async () => {
    const held = await countHeld((source) => reduce[`${name}Async`](source, 10, ({ n }) => n));
    expect(held).toBeGreaterThanOrEqual(10);
    expect(held).toBeLessThanOrEqual(10 + SLACK);
  });
});

test.each(quantiles)("toQuantiles agrees with CPython on $numbers", ({ numbers, fifths }) => {
  expect(reduce.toQuantiles(numbers, [0.2, 0.4, 0.6, 0.8])).toEqual(
    fifths.map((each) => expect.closeTo(each, 12)),
  );
});

test.each([
  ["sorted", (at) => at],
  ["equal", () => 7],
  ["rising and falling", (at) => Math.min(at, 20_000 - at)],
  ["scattered", (at) => (at * 7919) % 10_007],
])("toMedian finds the middle of many %s items", (_, itemAt) => {
  const numbers = Array.from({ length: 20_001 }, (_, at) => itemAt(at));
  expect(reduce.toMedian(numbers)).toBe(numbers.toSorted((a, b) => a - b)[10_000]);
});
