import { AsyncStream, LengthError, Stream } from "../../src/index.js";
import { Probe } from "../harness/probe.js";

describe.each([
  ["Stream", Stream],
  ["AsyncStream", AsyncStream],
])("%s", (name, Facade) => {
  const letters = Facade.from("abc");
  const running = async (run) => run();

  test("take and drop cut the items, and take closes its source", async () => {
    const probe = new Probe([1, 2, 3, 4], Facade === AsyncStream);
    expect(await Facade.from(probe.source).drop(1).take(2).toArray()).toEqual([2, 3]);
    expect([probe.reads, probe.closes]).toEqual([3, 1]);
  });

  test.each([
    ["some", (_, index) => index === 1],
    ["every", (_, index) => index < 1],
    ["reduce", (state, item, index) => state + item + index],
    ["reduce", (state, item, index) => `${state}${item}${index}`, undefined],
  ])(
    "%s calls back as the array method does, on every run",
    async (method, callback, ...initial) => {
      const [ours, native] = [jest.fn(callback), jest.fn(callback)];
      for (let run = 0; run < 2; run++)
        expect(await letters[method](ours, ...initial)).toBe(
          [..."abc"][method](native, ...initial),
        );
      expect(ours.mock.calls).toEqual(native.mock.calls.map((call) => call.slice(0, -1)));
    },
  );

  test("reduce needs an item or an initial value", async () => {
    await expect(running(() => Facade.from([]).reduce(Math.max))).rejects.toThrow(LengthError);
    expect(await Facade.from([]).reduce(Math.max, undefined)).toBe(undefined);
  });

  test.each(["take", "drop", "some", "every", "reduce"])("an error names %s", (method) => {
    const outcome = running(() => letters[method](-1)).then((stream) => stream.toArray());
    return expect(outcome).rejects.toThrow(new RegExp(`^${name}.${method}: `));
  });

  test("an error names from", () =>
    expect(running(() => Facade.from(1).toArray())).rejects.toThrow(new RegExp(`^${name}.from: `)));

  test.each([
    ["chainWith", (all, n) => all.chainWith([n]), 0],
    ["prependWith", (all, n) => all.prependWith([n]), 199_999],
    ["chainWith, from the right", (all, n) => Facade.of([n]).chainWith(all), 199_999],
  ])("%s joins any number of sources", async (_, join, first) => {
    let all = Facade.ofEmpty();
    for (let n = 0; n < 200_000; n++) all = join(all, n);
    expect([await all.toCount(), await all.toFirst()]).toEqual([200_000, first]);
  });

  test("a chain that is doubled over and over stays lazy", async () => {
    let all = letters;
    for (let count = 0; count < 60; count++) all = all.chainWith(all);
    expect(await all.take(13).toJoined("")).toBe("abcabcabcabca");
  });
});

test("some and every await an async predicate, or refuse it", async () => {
  const isNever = async () => false;
  expect([
    await AsyncStream.from([1]).some(isNever),
    await AsyncStream.from([1]).every(isNever),
  ]).toEqual([false, false]);
  for (const method of ["some", "every"])
    expect(() => Stream.from([1])[method](isNever)).toThrow(`(or use AsyncStream.${method})`);
});
