// A poor hash gives right answers, but makes every collection that goes by value quadratic.
const places = [...Array(1000).keys()];

/** The module, as a process loads it whose `Math.random` gives `random`. */
async function loadWith(random) {
  let loaded;
  const spy = jest.spyOn(Math, "random").mockReturnValue(random);
  await jest.isolateModulesAsync(async () => {
    loaded = await import("../../../src/core/values/hash.js");
  });
  spy.mockRestore();
  return loaded;
}

test.each([
  ["integers", (at) => at],
  ["multiples of 1,024", (at) => at * 1024],
  ["fractions", (at) => at / 1000],
  ["huge numbers", (at) => 2 ** 52 + at],
  ["texts of one length", (at) => String(1000 + at)],
  ["bigints", BigInt],
  ["symbols with descriptions", Symbol],
  ["functions", () => () => {}],
])("%s spread over a table", async (_, tokenAt) => {
  const { hashOf } = await loadWith(0.3);
  const buckets = new Set(places.map((at) => hashOf([tokenAt(at)]) % 1024));
  // By chance alone, 1,000 keys fill about 640 of 1,024 buckets.
  expect(buckets.size).toBeGreaterThan(500);
});

test("each process hashes in its own way, so that collisions cannot be prepared", async () => {
  const [one, other] = [await loadWith(0.3), await loadWith(0.7)];
  expect(one.hashOf(["a"])).not.toBe(other.hashOf(["a"]));
  expect(one.hashInteger(1)).not.toBe(other.hashInteger(1));
});
