// Every way to sort gives the same result, but the wrong one for an input is quadratic.
import { single } from "../../../src/index.js";
import * as radix from "../../../src/single/internal/radixSort.js";

const numbers = Array.from({ length: 1000 }, (_, at) => (at * 7919) % 1000);
const texts = numbers.map(String);

afterEach(() => jest.restoreAllMocks());

test.each([
  ["numbers", numbers, numbers.toSorted((a, b) => a - b)],
  ["texts", texts, texts.toSorted()],
])("many %s go by radix and not by insertion, and a few do not", (_, items, sorted) => {
  const radixSort = jest.spyOn(radix, "radixSort");
  expect([...single.sort(sorted.slice(0, 50).reverse())]).toEqual(sorted.slice(0, 50));
  expect(radixSort).not.toHaveBeenCalled();
  expect([...single.sort(items)]).toEqual(sorted);
  expect(radixSort).toHaveBeenCalledTimes(1);
});

test("texts are kept out of a Set if any is too long for V8 to hash", () => {
  const items = [...texts, "5".repeat(16_384)];
  const add = jest.spyOn(Set.prototype, "add");
  const sorted = [...single.sort(items)];
  const hashed = add.mock.calls.filter(([value]) => value === items.at(-1));
  expect(hashed).toHaveLength(0);
  expect(sorted).toEqual(items.toSorted());
});
