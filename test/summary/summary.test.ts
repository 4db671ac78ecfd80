import { summary } from "../../src/index.js";

test("isStringAsync awaits its value, and isString does not", async () => {
  expect(await summary.isStringAsync(Promise.resolve("a"))).toBe(true);
  expect(summary.isString(Promise.resolve("a"))).toBe(false);
});
