import fc from "fast-check";
import { InputCounts } from "../../src/core/containers/tally.js";
import { combinatorics, set, single, transform } from "../../src/index.js";

describe("distinct on a Map", () => {
  const stock = new Map([
    ["a", 1],
    ["b", 1],
    ["c", 2],
  ]);
  const firsts = [
    ["a", 1],
    ["c", 2],
  ];

  test("compares the entries by value", async () => {
    expect([...set.distinct(stock)]).toEqual(firsts);
    expect(await transform.toArrayAsync(set.distinctAsync(stock))).toEqual(firsts);
    expect(await transform.toArrayAsync(set.distinctAsync(Promise.resolve(stock)))).toEqual(firsts);
  });

  test("hands compareBy the whole entry", () => {
    expect([...set.distinct(stock, ([name]) => name)]).toEqual([...stock]);
  });
});

test("cartesianProduct is the function of combinatorics", () => {
  expect(set.cartesianProduct).toBe(combinatorics.cartesianProduct);
  expect(set.cartesianProductAsync).toBe(combinatorics.cartesianProductAsync);
});

test("an error names the input that is bad", () => {
  expect(() => set.difference([], [], 42)).toThrow(/: others\[1\] must be/);
  expect(() => set.intersectionBy([], 42, String)).toThrow(/: other must be/);
});

describe("many inputs", () => {
  /** Reads in turns, and after each read works out from scratch whether any value can still qualify. */
  function partialIntersectionOf(minCount, inputs) {
    const shown = inputs.map(() => [0, 0, 0]);
    const open = new Set(inputs.keys());
    const yielded = [0, 0, 0];
    const canQualify = (value) =>
      shown.filter((counts, at) => open.has(at) || counts[value] > yielded[value]).length >=
      minCount;
    const items = [];
    let reads = 0;
    for (let turn = 0; open.size > 0; turn++) {
      for (const at of open) {
        if (![0, 1, 2].some(canQualify)) return { items, reads };
        const value = inputs[at][turn];
        if (value === undefined) {
          open.delete(at);
          continue;
        }
        reads++;
        const count = ++shown[at][value];
        if (shown.filter((counts) => counts[value] >= count).length !== minCount) continue;
        yielded[value]++;
        items.push(value);
      }
    }
    return { items, reads };
  }

  test("give the right values, and are read no further than needed", () => {
    const lists = fc.array(fc.array(fc.nat(2), { minLength: 2, maxLength: 12 }), {
      minLength: 9,
      maxLength: 30,
    });
    const property = fc.property(lists, fc.nat(), (inputs, pick) => {
      const minCount = 1 + (pick % inputs.length);
      let reads = 0;
      const counted = inputs.map((input) => single.peek(input, () => reads++));
      const items = [...set.partialIntersection(minCount, ...counted)];
      expect({ items, reads }).toEqual(partialIntersectionOf(minCount, inputs));
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  test("are not all visited for each item", () => {
    const walks = jest.spyOn(InputCounts.prototype, "countInputs");
    const inputs = Array.from({ length: 500 }, (_, at) => (at === 0 ? [1, 2] : [1, 0, 0, 0, 2]));
    expect([...set.intersection(...inputs)]).toEqual([1, 2]);
    expect(walks.mock.calls.length).toBeLessThan(50);
    walks.mockRestore();
  });
});
