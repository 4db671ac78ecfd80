import {
  AsyncStream,
  byValue,
  collect,
  InvalidArgumentError,
  single,
  Stream,
  transform,
} from "../../../src/index.js";

test("a callback is judged by what it is, not by what it returns", () => {
  const tasks = [{ promise: Promise.resolve() }, {}];
  expect([...single.filter(tasks, (task) => task.promise)]).toEqual([tasks[0]]);
  expect([...single.map([1], async (n) => n)]).toEqual([expect.any(Promise)]);
});

test("an async key is seen through byValue, bind and options", () => {
  const key = async (n) => n;
  for (const hidden of [byValue(key), key.bind(null)])
    expect(() => transform.toGroups([], hidden)).toThrow("toGroupsAsync");
  expect(() => single.sortBy([], { by: key })).toThrow("sortByAsync");
  expect(() => collect.create({ init: Number, step: Number, done: key })).toThrow("never awaited");
});

describe.each([Stream, AsyncStream])("%p", (Facade) => {
  const running = async (run) => run();

  test.each([
    ["a page", { title: "Page 1", next: () => ({ title: "Page 2" }) }],
    [
      "a linked node",
      {
        value: 1,
        next() {
          return this;
        },
      },
    ],
    ["the last page", { title: "Page 9", next: () => null }],
  ])("does not take %s for an endless iterator", async (_, record) => {
    for (const stream of [
      Facade.of([record]).flatten(),
      Facade.of([1]).flatMap(() => record),
      Facade.of(record),
    ]) {
      await expect(running(() => stream.limit(9).toArray())).rejects.toThrow("next()");
    }
  });

  test("spreads a bare iterator that leaves out done", async () => {
    const results = [{ value: undefined }, { value: 1 }, { done: true }];
    expect(
      await Facade.of([{ next: () => results.shift() }])
        .flatten()
        .toArray(),
    ).toEqual([undefined, 1]);
  });

  test.each(["toMap", "toObject", "keys", "values"])(
    "%s does not cut text into a pair",
    async (name) => {
      const use = () => Facade.of(["name", "id"])[name]();
      await expect(running(name.startsWith("to") ? use : () => use().toArray())).rejects.toThrow(
        InvalidArgumentError,
      );
    },
  );

  test("leaves out an entry that is deleted before it is read", async () => {
    const record = { x: 1, y: 2, z: undefined };
    expect(
      await Facade.of(record)
        .peek(() => delete record.y)
        .keys()
        .toArray(),
    ).toEqual(["x", "z"]);
  });

  const borrow = Facade === Stream ? transform.borrow : transform.borrowAsync;
  const SHARING = {
    tee: (source, share) => source.tee(2).map((branch, at) => (at ? share(branch) : branch))[0],
    peekStream: (source, share) => source.peekStream((same) => void share(same)),
    borrow: (source, share) => share(Facade.of(borrow(source))),
  };

  test.each(Object.entries(SHARING))(
    "refuses a read of %s from a callback before it",
    async (_, build) => {
      let other;
      const source = Facade.of([1, 2, 3, 4]).peek((n) => n === 2 && other.toArray());
      const stream = build(source, (shared) => (other = shared));
      await expect(running(() => stream.toArray())).rejects.toThrow(/already running/);
    },
  );

  test("lets such a callback read what a branch already holds", async () => {
    const seen = [];
    const source = Facade.of([1, 2]).peek((n) => n === 2 && seen.push(behind.toFirst()));
    const [ahead, behind] = source.tee(2);
    expect([await ahead.toArray(), await seen[0]]).toEqual([[1, 2], 1]);
  });
});
