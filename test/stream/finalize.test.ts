import fc from "fast-check";
import { AsyncStream, InvalidArgumentError, multi, Stream } from "../../src/index.js";
import { runs } from "../harness/arbitraries.js";

/** An iterator that is open from birth, and a callback that releases it. Both write to `log`. */
function resource(log, name = "") {
  const rows = {
    next: () => ({ done: false, value: 1 }),
    return: () => (log.push(`close${name}`), { done: true }),
    [Symbol.iterator]: () => rows,
  };
  return [rows, ({ outcome }) => log.push(`${outcome}${name}`)];
}

const attempt = async (run) => run();

describe.each([Stream, AsyncStream])("%p", (Facade) => {
  const chainAll = Facade === Stream ? multi.chainAll : multi.chainAllAsync;

  test.each([
    ["prependWith", (rows) => rows.prependWith([0])],
    ["further steps", (rows) => rows.map(String).chunkwise(2).prependWith([0])],
    ["chainWith, twice", (rows) => Facade.of([0]).chainWith(rows, rows)],
    ["a zip", (rows) => Facade.of([0]).chainWith(Facade.of("ab").zipWith(rows))],
    ["chainAll", (rows) => Facade.of(chainAll([[0], rows]))],
    ["a sync stream", (_, sync) => Facade.of([0]).chainWith(sync)],
  ])("closes and then finalizes a stream that is not reached, in %s", async (_, build) => {
    const log = [];
    const [rows, release] = resource(log);
    const [own, sync] = [Facade, Stream].map((Kind) => Kind.of(rows).finalize(release));
    expect(await build(own, sync).toFirst()).toBe(0);
    expect(log).toEqual(["close", "exit"]);
  });

  test("closes an iterator once that a reached and an unreached stream share", async () => {
    const log = [];
    const [rows, release] = resource(log);
    const shared = Facade.of(rows).finalize(release);
    await shared.map(String).chainWith(shared.map(Number)).toFirst();
    expect(log).toEqual(["close", "exit"]);
  });

  test("does not open an iterable that is not reached and has no finalize", async () => {
    const iterable = { [Symbol.iterator]: jest.fn() };
    await Facade.of(iterable).map(String).prependWith([0]).toFirst();
    expect(iterable[Symbol.iterator]).not.toHaveBeenCalled();
  });

  test("finalizes once, after the source, wherever the bad argument is", async () => {
    const STEPS = {
      map: (stream) => stream.map(Number),
      chain: (stream) => stream.chainWith([1]),
      zip: (stream) => stream.zipWith([1]),
      catchError: (stream) => stream.catchError(() => []),
      pipe: (stream) => stream.pipe((items) => items),
    };
    const BAD_STEPS = {
      size: (stream) => stream.chunkwise(0),
      callback: (stream) => stream.finalize(42),
      input: (stream) => stream.zipWith(42),
      chained: (stream) => stream.chainWith(42),
      nested: (stream) => stream.zipWith(Facade.of([]).chunkwise(0)),
      first: (stream) => stream.prependWith(Facade.of([]).chunkwise(0)),
    };
    const steps = fc.array(fc.constantFrom(...Object.keys(STEPS)), { maxLength: 4 });
    const bad = fc.constantFrom(...Object.keys(BAD_STEPS));
    await fc.assert(
      fc.asyncProperty(steps, bad, fc.nat(), fc.nat(), async (names, badName, badAt, finalAt) => {
        const log = [];
        const [rows, release] = resource(log);
        const all = names.map((name) => STEPS[name]);
        all.splice(badAt % (all.length + 1), 0, BAD_STEPS[badName]);
        all.splice(finalAt % (all.length + 1), 0, (stream) => stream.finalize(release));
        const stream = all.reduce((built, step) => step(built), Facade.of(rows));
        await expect(attempt(() => stream.toFirst())).rejects.toThrow(InvalidArgumentError);
        expect(log).toEqual(["close", expect.stringMatching(/error|exit/)]);
      }),
      runs(400),
    );
  });

  test("finalizes when any method that runs the stream refuses an argument", async () => {
    const refusing = [];
    for (const name of Object.getOwnPropertyNames(Facade.prototype)) {
      if (/^(constructor|items|toJSON|via|viaWith|terminal|terminalWith|chained)$/.test(name))
        continue;
      const log = [];
      const [rows, release] = resource(log);
      const stream = Facade.of(rows).limit(2).finalize(release);
      const error = await attempt(() => stream[name](Symbol())).then(
        () => {},
        (error) => error,
      );
      if (!(error instanceof InvalidArgumentError)) continue;
      refusing.push(name);
      await new Promise(setImmediate);
      expect([name, log]).toEqual([name, ["close", "error"]]);
    }
    expect(refusing).toEqual(expect.arrayContaining(["tee", "toNth", "sameWith", "reduce"]));
  });

  test("finalizes each of several inputs, and each finalize of one, in order", async () => {
    const log = [];
    const [[a, releaseA], [b, releaseB]] = [resource(log, " a"), resource(log, " b")];
    const both = Facade.of(a).finalize(releaseA).zipWith(Facade.of(b).finalize(releaseB));
    const stream = both.finalize(() => log.push("both")).chunkwise(0);
    await expect(attempt(() => stream.toArray())).rejects.toThrow(InvalidArgumentError);
    expect(log).toEqual(["close b", "error b", "close a", "error a", "both"]);
  });

  test("neither calls nor finalizes a factory ahead of a bad argument", async () => {
    const [factory, release] = [jest.fn(), jest.fn()];
    const stream = Facade.ofFactory(factory).finalize(release).chunkwise(0);
    await expect(attempt(() => stream.toArray())).rejects.toThrow(InvalidArgumentError);
    expect([factory.mock.calls, release.mock.calls]).toEqual([[], []]);
  });

  test("closing a cache that was never read closes its source, but starts no factory", async () => {
    const [log, factory] = [[], jest.fn()];
    const [rows, release] = resource(log);
    const caches = [Facade.ofFactory(factory), Facade.of(rows).finalize(release)].map((stream) =>
      stream.map(String).cache(),
    );
    for (const cache of caches) {
      await cache.close();
      await expect(attempt(() => cache.toArray())).rejects.toThrow("closed before");
    }
    expect([factory.mock.calls, log]).toEqual([[], ["close", "exit"]]);
  });
});

test("for await hears of a bad argument once finalize is done", async () => {
  const log = [];
  const slowly = () => new Promise(setImmediate).then(() => log.push("released"));
  const loop = async () => {
    for await (const item of AsyncStream.of([1]).finalize(slowly).chunkwise(0)) log.push(item);
  };
  await expect(loop()).rejects.toThrow(InvalidArgumentError);
  expect(log).toEqual(["released"]);
});

test("a lazy query that is not reached is finalized, but not started", async () => {
  const [then, release] = [jest.fn(), jest.fn()];
  await AsyncStream.of({ then }).finalize(release).prependWith([0]).toFirst();
  expect([then.mock.calls.length, release.mock.calls.length]).toEqual([0, 1]);
});
