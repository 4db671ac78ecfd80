import { combinatorics, set, transform } from "../../src/index.js";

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
