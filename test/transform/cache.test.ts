import { AsyncStream, Stream, transform } from "../../src/index.js";
import { nextTurn, Probe } from "../harness/probe.js";

describe.each([
  ["cache", Stream, transform.cache],
  ["cacheAsync", AsyncStream, transform.cacheAsync],
  ["Stream.cache", Stream, (source) => Stream.of(source).cache()],
  ["AsyncStream.cache", AsyncStream, (source) => AsyncStream.of(source).cache()],
])("%s", (_, Facade, cache) => {
  const isAsync = Facade === AsyncStream;
  const itemsAndError = (cached) =>
    Facade.of(cached)
      .catchError((error) => [error])
      .toArray();

  test("reads its source once for readers in a row and at once, and none of them closes it", async () => {
    const probe = new Probe([1, 2, 3], isAsync);
    const cached = Facade.of(cache(probe.source));
    expect([await cached.toFirst(), probe.reads, probe.closes]).toEqual([1, 1, 0]);
    expect(await Promise.all([cached.zipWith(cached.skip(1)).toCount(), cached.toSum()])).toEqual([
      2, 6,
    ]);
    expect([probe.reads, probe.faults]).toEqual([4, []]);
  });

  test("replays an error at its position", async () => {
    const probe = new Probe([1, 2], isAsync, { failAt: 1 });
    const cached = cache(probe.source);
    for (let run = 0; run < 2; run++) expect(await itemsAndError(cached)).toEqual([1, probe.error]);
    expect(probe.faults).toEqual([]);
  });

  test("after close, replays what it has, and does not pass that off as all", async () => {
    const probe = new Probe([1, 2], isAsync);
    const cached = cache(probe.source);
    await Facade.of(cached).toFirst();
    await cached[Symbol[isAsync ? "asyncDispose" : "dispose"]]();
    await cached.close();
    expect(probe.closes).toBe(1);
    expect(await itemsAndError(cached)).toEqual([
      1,
      expect.objectContaining({ message: expect.stringContaining("was closed") }),
    ]);
  });

  test("is still whole if it is closed after its end", async () => {
    const cached = cache([1, 2].values());
    await Facade.of(cached).toCount();
    await cached.close();
    expect(await itemsAndError(cached)).toEqual([1, 2]);
  });

  test("refuses a read from a callback before it", async () => {
    const cached = cache(Facade.of([1]).peek(() => Facade.of(cached).toArray()));
    expect(await itemsAndError(cached)).toEqual([expect.any(TypeError)]);
  });
});

test("closing a cache fails a read that is under way", async () => {
  const cached = AsyncStream.of(new Probe([1], true, { stallAt: 0 }).source).cache();
  const reading = cached.toArray();
  await nextTurn();
  await Promise.all([cached.close(), expect(reading).rejects.toThrow("was closed")]);
});

test.each([Stream, AsyncStream])(
  "toGroups and toIndex of %p store what value returns",
  async (Facade) => {
    const later = (callback) => (Facade === Stream ? callback : async (item) => callback(item));
    const [first, second] = [later((word) => word[0]), later((word) => word[1])];
    const words = Facade.of(["ab", "ac"]);
    expect(await words.toGroups(first, second)).toEqual(new Map([["a", ["b", "c"]]]));
    expect(await words.toIndex(first, second)).toEqual(new Map([["a", "c"]]));
    for (const name of ["toGroups", "toIndex"])
      await expect((async () => words[name](first, 1))()).rejects.toThrow(
        "value must be a function",
      );
  },
);
