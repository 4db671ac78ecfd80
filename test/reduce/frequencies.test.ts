import { byValue, reduce } from "../../src/index.js";

// A count changes its form once it is past 8.
const COUNTS = [1, 7, 8, 9, 10, 500];
const items = COUNTS.flatMap((count) => Array(count).fill(count));

test("rare and common keys are counted alike, in the order first seen", async () => {
  const expected = COUNTS.map((count) => [count, count]);
  expect([...reduce.toFrequencies(items)]).toEqual(expected);
  expect([...(await reduce.toFrequenciesAsync(items))]).toEqual(expected);
});

test("so are keys by value, even from one array that is filled anew", () => {
  const row = [];
  const counts = reduce.toFrequencies(
    items,
    byValue((item) => row.fill(item, 0, (row.length = 2))),
  );
  expect(COUNTS.map((count) => counts.get([count, count]))).toEqual(COUNTS);
});
