import { AsyncStream, collect, Stream } from "../../src/index.js";
import { nextTurn } from "../harness/probe.js";
import { collectGarbage, countHeld, SLACK } from "../reduce/retention.js";

const STEPS = {
  takeLast: (items) => items.takeLast(100),
  reverse: (items) => items.reverse(),
  shuffle: (items) => items.shuffle(),
  sort: (items) => items.sort(),
  "sort, with a comparator": (items) => items.sort((a, b) => b[0] - a[0]),
  sortBy: (items) => items.sortBy((item) => item),
  aggregateBy: (items) => items.aggregateBy(([n]) => n, collect.array()),
  groupBy: (items) => items.groupBy(([n]) => n),
  "groupBy, into records": (items) => items.groupBy(([n]) => n, String),
};

describe.each([
  [Stream, Symbol.iterator],
  [AsyncStream, Symbol.asyncIterator],
])("%p", (Facade, iterate) => {
  test.each(Object.entries(STEPS))(
    "%s lets go of the items that it has yielded",
    async (_, step) => {
      const references = [];
      const track = (item) => (references.push(new WeakRef(item)), item);
      const iterator = step(Facade.ofRange(100).map((n) => track([n])))[iterate]();
      for (let count = 0; count < 90; count++) await iterator.next();
      // A weak reference keeps its target until the turn ends.
      await nextTurn();
      collectGarbage();
      expect(references.filter((each) => each.deref()).length).toBeLessThanOrEqual(10 + SLACK);
      expect((await iterator.next()).done).toBe(false);
    },
  );
});

test.each([
  ["aggregateBy", (items) => items.aggregateBy(({ n }) => n % 10, collect.count())],
  ["mergeJoinWith", (items) => items.mergeJoinWith([5, 2000], ({ n }) => n, Number)],
])("%s holds no items that it has read", async (_, step) => {
  const held = await countHeld((source) => step(AsyncStream.of(source)).toCount());
  expect(held).toBeLessThanOrEqual(1 + SLACK);
});
