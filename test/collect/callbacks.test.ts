import { collect } from "../../src/index.js";

test.each(["sum", "average", "statistics"])(
  "%s as a callback takes no item for a selector",
  (name) => {
    const expected = collect.run([1, 2, 6], collect[name]());
    const collectors = ["price", () => 100].map(collect[name]);
    expect(collect.run([1, 2, 6], collect.all(collectors))).toEqual([expected, expected]);
  },
);
