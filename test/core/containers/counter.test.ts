import { Counter } from "../../../src/core/containers/counter.js";
import { random, set } from "../../../src/index.js";

const integers = (length, valueAt) => Array.from({ length }, (_, at) => valueAt(at));

/** Each is near a 32-bit integer, or would become one in an `Int32Array`. */
const LOOKALIKES = [
  ...[0, -0, 1, -1, 0.5, -0.5, 1.5, NaN, Infinity, "1", "", 1n, true, null, undefined, [1]],
  ...[2 ** 31 - 1, 2 ** 31, -(2 ** 31), -(2 ** 31) - 1, 2 ** 32, 2 ** 32 + 1, 2 ** 53],
];

// Past 200 values, integers move to a table, which grows at 512 and at 2,048.
const POOLS = {
  "200 integers": integers(200, (at) => at),
  "201 integers": integers(201, (at) => at),
  "3,000 integers around 0": integers(3000, (at) => at - 1500),
  "integers that differ only in their high bits": integers(600, (at) => at << 22),
  "integers and their lookalikes": [...integers(300, (at) => at), ...LOOKALIKES],
  "mostly text": [...integers(300, String), ...LOOKALIKES],
};

function drawFrom(pool, seed) {
  const rng = random.seeded(seed);
  return integers(4 * pool.length, () => pool[Math.floor(rng() * pool.length)]);
}

describe.each(Object.entries(POOLS))("on %s", (_, pool) => {
  test("a counter agrees with a Map, below zero too", () => {
    const [counter, model] = [new Counter(), new Map()];
    const wrong = drawFrom(pool, 1).filter((value, step) => {
      const before = model.get(value) ?? 0;
      const amount = [1, -1, 3, -2, 1][step % 5];
      model.set(value, before + amount);
      return counter.get(value) !== before || counter.add(value, amount) !== before;
    });
    expect(wrong).toEqual([]);
    expect(pool.map((value) => counter.get(value))).toEqual(
      pool.map((value) => model.get(value) ?? 0),
    );
  });

  test("the set operations that count agree with a Map", () => {
    const [left, right] = [drawFrom(pool, 2), drawFrom(pool, 3).slice(pool.length)];
    expect([...set.union(left, right)]).toEqual([...set.partialIntersection(1, left, right)]);
    expect([...set.intersection(left, right)]).toEqual([
      ...set.partialIntersection(2, left, right),
    ]);
    const counts = new Map();
    for (const value of right) counts.set(value, (counts.get(value) ?? 0) + 1);
    const uncancelled = left.filter((value) => {
      const count = counts.get(value) ?? 0;
      counts.set(value, count - 1);
      return count <= 0;
    });
    expect([...set.difference(left, right)]).toEqual(uncancelled);
  });
});

test.each([1, -1])("a count that outgrows 32 bits stays exact, with sign %i", (sign) => {
  const counter = new Counter();
  for (let value = 0; value < 300; value++) counter.add(value, 1);
  counter.add(-7, sign * (2 ** 30 - 1));
  for (let step = 0; step < 3; step++) counter.add(-7, sign);
  for (let value = 300; value < 3000; value++) counter.add(value, 1);
  expect([-7, 0, 2999, 3000].map((value) => counter.get(value))).toEqual([
    sign * (2 ** 30 + 2),
    1,
    1,
    0,
  ]);
});
