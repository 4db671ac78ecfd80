import { Probe } from "../harness/probe.js";
import { differs } from "./differs.js";

const refusal = expect.stringMatching(/^InvalidArgumentError: /);
const matching = expect.stringMatching;

/** How often `use` reads a source of nine items, if its result is read to the end. */
function readsOf(use) {
  const probe = new Probe([1, 2, 3, 4, 5, 6, 7, 8, 9]);
  Array.from(use(probe.source));
  return probe.reads;
}

describe("streams", () => {
  differs(
    "a method leaves its stream unchanged",
    ({ Stream }) => {
      const base = Stream.of([1, 2]);
      base.map((n) => n * 10);
      return [base.toArray(), base.toArray()];
    },
    {
      there: [[10, 20], []],
      here: [
        [1, 2],
        [1, 2],
      ],
    },
  );

  differs(
    "peek is lazy",
    ({ Stream }) => {
      const seen = [];
      Stream.of([1, 2]).peek((n) => seen.push(n));
      return seen;
    },
    { there: [1, 2], here: [] },
  );

  differs(
    "peekStream is lazy",
    ({ Stream }) => {
      const seen = [];
      Stream.of([1, 2]).peekStream((same) => seen.push(...same));
      return seen;
    },
    { there: [1, 2], here: [] },
  );
});

describe("reading and closing", () => {
  for (const name of ["multi.zip", "set.union", "set.intersection"]) {
    differs(
      `${name} closes its inputs on break`,
      (library) => {
        const [namespace, operation] = name.split(".");
        const probes = [new Probe([1, 2]), new Probe([1, 2])];
        for (const item of library[namespace][operation](...probes.map(({ source }) => source)))
          if (item) break;
        return probes.map(({ state }) => state);
      },
      { there: ["open", "open"], here: ["closed", "closed"] },
    );
  }

  differs(
    "limit, slice and zip read no more than they need",
    ({ single, multi }) => [
      readsOf((source) => single.limit(source, 2)),
      readsOf((source) => single.slice(source, 0, 2)),
      readsOf((source) => multi.zip("ab", source)),
    ],
    { there: [3, 3, 3], here: [2, 2, 2] },
  );

  differs(
    "cycle and cartesianProduct are lazy",
    ({ infinite, combinatorics }) =>
      [infinite.cycle, (source) => combinatorics.cartesianProduct(source, "ab")].map((operation) =>
        readsOf((source) => [operation(source).next()]),
      ),
    { there: [10, 10], here: [1, 1] },
  );

  differs(
    "flatten does not recurse",
    ({ single }) => {
      let nested = [1];
      for (let depth = 0; depth < 50_000; depth++) nested = [nested];
      return [...single.flatten(nested)];
    },
    { there: matching(/^RangeError/), here: [1] },
  );

  differs(
    "inputs are not changed or handed back",
    ({ single, transform }) => {
      const data = [2, 1];
      Array.from(single.sort(data));
      return [data, transform.toArray(data) === data, transform.toIterable(data) === data];
    },
    { there: [[1, 2], true, true], here: [[2, 1], false, false] },
  );
});

describe("arguments and errors", () => {
  differs("a bad count fails at the call", ({ single }) => typeof single.limit([1], -1), {
    there: "object",
    here: refusal,
  });

  for (const [count, there] of [
    [NaN, [1, 2, 3]],
    [1.5, [1, 2]],
  ]) {
    differs(`${count} is a bad count`, ({ single }) => [...single.limit([1, 2, 3], count)], {
      there,
      here: refusal,
    });
  }

  differs("count takes only finite numbers", ({ infinite }) => infinite.count(NaN).next().value, {
    there: NaN,
    here: refusal,
  });

  const asyncGenerator = async function* () {};
  const namesTwin = matching(/^InvalidArgumentError: .*single\.limitAsync/);
  for (const [kind, make, there] of [
    ["a promise", async () => [1], []],
    ["an async iterable", () => ({ [Symbol.asyncIterator]: asyncGenerator }), []],
    ["an async generator", asyncGenerator, [undefined, undefined]],
  ]) {
    differs(`a function refuses ${kind}`, ({ single }) => [...single.limit(make(), 2)], {
      there,
      here: namesTwin,
    });
  }

  differs(
    "a class instance is not a record",
    ({ transform }) => {
      class Point {
        x = 1;
      }
      return transform.toArray(new Point());
    },
    { there: [["x", 1]], here: refusal },
  );

  differs("a record is a source everywhere", ({ multi }) => [...multi.zip({ a: 1 })], {
    there: matching(/not iterable/),
    here: [[["a", 1]]],
  });

  differs("a number is not a pair", ({ transform }) => transform.toMap([1]), {
    there: new Map([[undefined, undefined]]),
    here: matching(/^TypeError/),
  });

  differs(
    "errors are instances of their class",
    ({ LengthError, InvalidArgumentError }) =>
      [LengthError, InvalidArgumentError].map((Class) => new Class("") instanceof Class),
    { there: [false, false], here: [true, true] },
  );

  differs(
    "same passes on a source's error",
    ({ summary }) => summary.same(new Probe([1], false, { failAt: 0 }).source, [1]),
    { there: false, here: "Error: source failed" },
  );
});
