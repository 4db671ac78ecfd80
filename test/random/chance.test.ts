import * as random from "../../src/random/index.js";

const SAFE = Number.MAX_SAFE_INTEGER;
const repeated = (length, make) => Array.from({ length }, (_, at) => make(at));

/** Pearson's test, with a bound that a fair draw exceeds less than once in a thousand times. */
function expectUniform(outcomes, kinds) {
  const tally = new Map();
  for (const outcome of outcomes) tally.set(outcome, (tally.get(outcome) ?? 0) + 1);
  const expected = outcomes.length / kinds;
  const chiSquared = [...tally.values()].reduce(
    (sum, n) => sum + (n - expected) ** 2 / expected,
    0,
  );
  expect(tally.size).toBe(kinds);
  expect(chiSquared).toBeLessThan(kinds + 7 * Math.sqrt(2 * (kinds - 1)));
}

describe("seeded", () => {
  test.each([
    [0, [0.9798691662914187, 0.21926431632711452, 0.3161990638438612]],
    [-0, [0.9798691662914187, 0.21926431632711452, 0.3161990638438612]],
    [1, [0.6912236273487731, 0.7042530319833066, 0.27593700293792345]],
    [42, [0.22931751548586998, 0.38217552710605873, 0.18999999796469624]],
    [-1, [0.03477842306100687, 0.5437817832394011, 0.7428402680021287]],
    [0.5, [0.3031724059150681, 0.47007509446509943, 0.12489548145333318]],
    [2 ** 32 + 1, [0.7897147288685014, 0.36542693811206073, 0.568357542043957]],
  ])("has fixed first values for seed %p", (seed, values) => {
    expect(repeated(3, random.seeded(seed))).toEqual(values);
  });

  test.each([1, -1, 2 ** 32, 2 ** -20, Number.MIN_VALUE])(
    "starts anywhere for seeds %p apart",
    (gap) => {
      const firsts = repeated(5000, (at) => random.seeded(at * gap)());
      expect(new Set(firsts).size).toBe(5000);
      expectUniform(
        firsts.map((first) => Math.floor(first * 20)),
        20,
      );
    },
  );

  test("fills all 53 bits", () => {
    expectUniform(
      repeated(5000, random.seeded(1)).map((value) => (value * 2 ** 53) % 16),
      16,
    );
  });
});

describe("is uniform:", () => {
  test("booleans", () => {
    expectUniform([...random.booleans(10_000, random.seeded(1))], 2);
  });

  test("integers", () => {
    expectUniform([...random.integers(-3, 6, 20_000, random.seeded(2))], 10);
  });

  test.each([
    [0, 3 * 2 ** 30 - 1],
    [0, 3 * 2 ** 51 - 1],
    [-SAFE, SAFE],
  ])("integers from %p to %p, in high and low digits, even from a 32-bit rng", (min, max) => {
    const fine = random.seeded(3);
    const coarse = () => Math.floor(fine() * 2 ** 32) / 2 ** 32;
    const values = [...random.integers(min, max, 6000, coarse)];
    expectUniform(
      values.map((value) => Math.floor(((value - min) / (max - min)) * 12)),
      12,
    );
    expectUniform(
      values.map((value) => ((value % 12) + 12) % 12),
      12,
    );
  });

  test("shuffle, over all orders", () => {
    const rng = random.seeded(4);
    expectUniform(
      repeated(12_000, () => [...random.shuffle("abcd", rng)].join("")),
      24,
    );
  });

  test("sample, over all picks in all orders", () => {
    const rng = random.seeded(5);
    expectUniform(
      repeated(12_000, () => random.sample("abcdef", 2, rng).join("")),
      30,
    );
  });
});

test("Math.random is the default rng", () => {
  const spy = jest.spyOn(Math, "random").mockReturnValue(0.25);
  const values = [...random.percentage(2)];
  spy.mockRestore();
  expect(values).toEqual([0.25, 0.25]);
});

test("shuffle draws only for the items that are asked for", () => {
  const rng = jest.fn(() => 0);
  const [first, second] = random.shuffle("abcdef", rng);
  expect([first, second]).toEqual(["a", "b"]);
  expect(rng.mock.calls).toEqual([[], []]);
});
