import fc from "fast-check";
import { equals, ValueMap, ValueSet } from "../../../src/index.js";
import { runs, whole } from "../../harness/arbitraries.js";
import { nextTurn } from "../../harness/probe.js";
import { collectGarbage } from "../../reduce/retention.js";

/** Symbols without a description hash alike, so these keys share chains. */
const member = fc.oneof(
  whole(0, 1),
  fc.constantFrom(0.5, "a", 1n, Math.abs, Symbol(), Symbol(), Symbol()),
);
const key = fc.oneof(member, fc.array(member, { maxLength: 1 }), fc.record({ member }));
const moves = fc.array(fc.tuple(fc.constantFrom("set", "set", "delete"), key), {
  maxLength: 60,
  size: "max",
});

test("a ValueMap and a ValueSet agree with a list of entries", () =>
  fc.assert(
    fc.property(moves, (moves) => {
      const [map, set, model] = [new ValueMap(), new ValueSet(), []];
      for (const [step, [move, key]] of moves.entries()) {
        const at = model.findIndex(([known]) => equals(known, key));
        expect([map.get(key), map.has(key), set.has(key)]).toEqual([
          model[at]?.[1],
          at >= 0,
          at >= 0,
        ]);
        if (move === "delete") {
          expect([map.delete(key), set.delete(key)]).toEqual([at >= 0, at >= 0]);
          if (at >= 0) model.splice(at, 1);
        } else {
          map.set(key, step);
          set.add(key);
          if (at >= 0) model[at][1] = step;
          else model.push([key, step]);
        }
      }
      expect([...map]).toEqual(model);
      expect([...set].every((item, at) => item === model[at][0])).toBe(true);
    }),
    runs(200),
  ));

test.each([
  ["an array", () => [1], (key) => key[0]++],
  ["a record", () => ({ inner: [1] }), (key) => key.inner[0]++],
  ["a date", () => new Date(1), (key) => key.setTime(2)],
  ["a buffer", () => Buffer.of(1), (key) => key[0]++],
])("%s counts as it was when it was added, in a copy too", (_, make, change) => {
  const key = make();
  const map = new ValueMap([[key, "before"]]);
  change(key);
  expect(map.has(key)).toBe(false);
  map.set(key, "after");
  for (const each of [map, new ValueMap(map)])
    expect([each.size, each.get(make()), each.get(key)]).toEqual([2, "before", "after"]);
});

test("an array that is filled anew for each item gives a set as many items", () => {
  const [set, row] = [new ValueSet(), []];
  for (const n of [1, 2, 3, 2]) set.add(Object.assign(row, [n]));
  expect([set.size, ...[1, 2, 3].map((n) => set.has([n]))]).toEqual([3, true, true, true]);
  expect([set.delete([1]), [...set]]).toEqual([true, [[2], [3]]]);
});

test.each(["delete", "clear"])("%s lets go of a key and its members", async (remove) => {
  const [map, set] = [new ValueMap(), new ValueSet()];
  const references = [map, set].map((collection) => {
    const member = new (class {})();
    (collection.set ?? collection.add).call(collection, [member, "a"]);
    collection[remove]([member, "a"]);
    return new WeakRef(member);
  });
  await nextTurn();
  collectGarbage();
  expect([map.size, set.size, ...references.map((each) => each.deref())]).toEqual([
    0,
    0,
    undefined,
    undefined,
  ]);
});

test("the newer methods of Map and Set go by value", () => {
  const map = new ValueMap();
  expect([map.getOrInsert([1], "a"), map.getOrInsertComputed([1], () => "b")]).toEqual(["a", "a"]);
  const [set, other] = [new ValueSet([[1], [2]]), new Set([[2], [3]])];
  const names = ["union", "intersection", "difference", "symmetricDifference"];
  expect(names.map((name) => [...set[name](other)].join(""))).toEqual(["123", "2", "1", "13"]);
  for (const [name, yes] of Object.entries({
    isSubsetOf: [[1], [2], [3]],
    isSupersetOf: [[1]],
    isDisjointFrom: [[3]],
  })) {
    expect([name, set[name](new Set(yes)), set[name](other)]).toEqual([name, true, false]);
  }
});
