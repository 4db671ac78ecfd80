import { buildSync } from "esbuild";
import * as iterwise from "../../src/index.js";
import * as steps from "../../src/pipe/index.js";

const { InvalidArgumentError } = iterwise;
const { chunkwise, filter, limit, map, mapAsync, pipe, toArray, toArrayAsync } = steps;
const double = (n) => n * 2;

function errorOf(action) {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(InvalidArgumentError);
    return error.message;
  }
}

describe("pipe", () => {
  test("passes the data through any functions, one argument each", () => {
    expect(pipe(3)).toBe(3);
    expect(pipe(3, double, (...args) => args, map(String), toArray())).toEqual(["6"]);
    expect(pipe(0, ...Array(100).fill((n) => n + 1))).toBe(100);
  });

  test("awaits nothing", () => {
    const promise = Promise.resolve(1);
    expect(
      pipe(
        0,
        () => promise,
        (given) => [given],
      )[0],
    ).toBe(promise);
  });

  test("lets a function of the user's return a step", () => {
    expect([...pipe(2, (count) => limit(count))("abc")]).toEqual(["a", "b"]);
  });

  test("checks every step before it runs one", () => {
    const first = jest.fn();
    expect(errorOf(() => pipe([1], first, undefined))).toBe(
      "pipe: a step must be a function, got undefined",
    );
    expect(first).not.toHaveBeenCalled();
  });
});

describe("a step", () => {
  test("can be kept, and has no state between runs", () => {
    const unique = steps.distinct(iterwise.byValue());
    const [a, b] = [unique([[1], [1], [2]]), unique([[2], [1]])];
    expect([a.next().value, [...b], [...a]]).toEqual([[1], [[2], [1]], [[2]]]);
  });

  test("passes on only the data, so it can be a callback", () => {
    expect([[1, 2], [3]].map(steps.toValue((a, b) => a + b))).toEqual([3, 3]);
    expect([1, 2].map(limit).map((step) => [...step("abc")].length)).toEqual([1, 2]);
  });

  test("reports a bad argument as its function does, once it gets the data", async () => {
    const step = chunkwise("3");
    expect(errorOf(() => step([1]))).toBe(errorOf(() => iterwise.chunkwise([1], "3")));
    expect(errorOf(() => steps.mergeSortedWith("ab")([1]))).toMatch("inputs must be an array");
    await expect(steps.toNthAsync(-1)([1])).rejects.toThrow(InvalidArgumentError);
  });

  test("keeps the data an input when an argument before it is missing", () => {
    expect(errorOf(() => steps.partialIntersectionWith()([1]))).toMatch("minCount must be");
    expect([...steps.zipFilledWith()([1])]).toEqual([[1]]);
  });

  test("takes an iterable as an argument where its function does", () => {
    expect(steps.toFirstOr([0])([])).toEqual([0]);
    expect(steps.toJoined(", ")([1, 2])).toBe("1, 2");
    expect(steps.contains("a")("abc")).toBe(true);
  });
});

describe("first mistakes", () => {
  const cure = (usage) =>
    `pipe: a step must be called without the data, as in pipe(data, ${usage})`;

  test.each([
    ["an array", () => [1]],
    ["text", () => "ab"],
    ["a record", () => ({ a: 1 })],
    ["a generator", () => iterwise.range(2)],
    ["a promise", () => Promise.resolve([1])],
  ])("any step that was not called, on %s", (_, make) => {
    for (const [name, step] of Object.entries(steps).filter(([name]) => name !== "pipe"))
      expect(errorOf(() => pipe(make(), step))).toMatch(`as in pipe(data, ${name}(`);
  });

  test.each([
    ["map(mapper)", () => map([1], double)],
    ["map(mapper)", () => map({ a: 1 }, double)],
    ["toArray()", () => toArray("ab")],
    ["distinct(compareBy)", () => steps.distinct(new Set([1]))],
    ["sortBy(...keys)", () => steps.sortBy([1], double)],
    ["windows(size, step)", () => steps.windows("abc", 2)],
    ["lines(options)", () => steps.lines(["a\n"])],
    ["toJoined(separator)", () => steps.toJoined([1])],
    ["toFirstOr(fallback)", () => steps.toFirstOr([1], 0)],
    ["buffer(size, options)", () => steps.buffer(iterwise.rangeAsync(2), 1)],
    ["toArrayAsync()", () => toArrayAsync(Promise.resolve([1]))],
    ["limit(count)", () => limit({ next: () => ({ done: true }) })],
  ])("data passed to %s", (usage, mistake) => {
    expect(errorOf(mistake)).toMatch(cure(usage));
  });

  test("a sync step after an async one", () => {
    expect(errorOf(() => pipe([1], mapAsync(double), filter(Boolean)))).toMatch(
      "use single.filterAsync",
    );
    expect(errorOf(() => pipe([1], toArrayAsync(), steps.toSum()))).toMatch(
      "use reduce.toSumAsync",
    );
  });

  test("leave the source unread and open", () => {
    const source = iterwise.range(3);
    expect(errorOf(() => pipe(source, map(double), toArray))).toMatch(cure("toArray()"));
    expect([...source]).toEqual([0, 1, 2]);
  });
});

test("the root loads no step", () => {
  const options = { entryPoints: ["src/index.ts"], bundle: true, write: false, metafile: true };
  const loaded = Object.keys(buildSync(options).metafile.inputs);
  expect(loaded.filter((path) => path.startsWith("src/pipe/"))).toEqual(["src/pipe/createPipe.ts"]);
});
