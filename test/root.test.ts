import * as iterwise from "../src/index.js";

const PREFIXED = ["collect", "random"];
/** The names that two namespaces have. */
const SHARED = /^(repeat|cartesianProduct)(Async)?$/;

const functions = Object.entries(iterwise)
  .filter(([name, value]) => typeof value === "object" && !PREFIXED.includes(name))
  .flatMap(([, namespace]) => Object.entries(namespace));

test("the root has every function of the namespaces, and none clashes there", () => {
  const wrong = functions.filter(
    ([name, value]) => !/^repeat/.test(name) && iterwise[name] !== value,
  );
  expect([functions.length > 200, wrong.map(([name]) => name)]).toEqual([true, []]);
  const names = functions.map(([name]) => name);
  expect(names.filter((name, at) => names.indexOf(name) !== at && !SHARED.test(name))).toEqual([]);
  expect(iterwise).not.toHaveProperty("seeded");
});

test("the root's repeat is endless without a count", async () => {
  const { limit, limitAsync, repeat, repeatAsync, toArrayAsync } = iterwise;
  expect([[...repeat(1, 2)], [...repeat(1, 0)], [...limit(repeat(1), 3)]]).toEqual([
    [1, 1],
    [],
    [1, 1, 1],
  ]);
  expect(await toArrayAsync(limitAsync(repeatAsync(Promise.resolve(1)), 2))).toEqual([1, 1]);
  expect(await toArrayAsync(repeatAsync(1, 1))).toEqual([1]);
  expect(() => repeat(1, -1)).toThrow("repeat: times must be");
});
