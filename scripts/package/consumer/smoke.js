// One program for every runtime. It throws on a wrong result, and else names the parts that it ran.
import {
  AsyncStream,
  byValue,
  collect,
  combinatorics,
  flow,
  InvalidArgumentError,
  multi,
  random,
  single,
  Stream,
  TimeoutError,
  transform,
} from "iterwise";
import { zip } from "iterwise/multi";
import * as steps from "iterwise/pipe";

function expect(actual, expected) {
  const [got, wanted] = [actual, expected].map((value) => JSON.stringify(value));
  if (got !== wanted) throw new Error(`Expected ${wanted}, got ${got}`);
}

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const failureOf = (promise) =>
  promise.then(
    () => "no error",
    (error) => error,
  );

/** Names of the sources below whose `finally` has run. */
const closed = [];

function* endless(name) {
  try {
    for (let n = 1; ; n++) yield n;
  } finally {
    closed.push(name);
  }
}

async function* endlessAsync(name) {
  yield* endless(name);
}

const syntax = await import("./using.js").catch((error) => {
  if (!(error instanceof SyntaxError)) throw error;
});

const parts = {
  sync() {
    expect([...zip([1, 2, 3], "ab")].join(" "), "1,a 2,b");
    expect([...combinatorics.combinations("abc", 2)].join(" "), "a,b a,c b,c");
    expect(`${combinatorics.countCombinations(100, 50)}`, "100891344545564193334812497256");
    const byParity = collect.groupBy((n) => (n % 2 ? "odd" : "even"), collect.sum());
    expect(Object.fromEntries(Stream.ofRange(1, 11).collect(byParity)), { odd: 25, even: 30 });
    expect([...random.integers(1, 1000, 4, random.seeded(1))], [692, 705, 276, 643]);
    expect(Stream.of("abab").pairwise().toFrequencies(byValue()).get(["a", "b"]), 2);
    const bytes = [0xff, 0xfe, 0xe9, 0, 13, 0, 10, 0, 98, 0].map((byte) => Uint8Array.of(byte));
    expect([...single.lines(bytes)], ["é", "b"]);
    expect([...single.lines(Uint8Array.of(0x80), { encoding: "windows-1252" })], ["€"]);
    expect(
      [...single.catchError(single.lines(Uint8Array.of(97, 10, 0x80)), ({ name }) => [name])],
      ["a", "InvalidArgumentError"],
    );
  },

  async async() {
    const chunks = AsyncStream.of(endlessAsync("chunks"))
      .map(async (n) => n * n)
      .chunkwise(2);
    expect((await chunks.limit(2).toArray()).join(" "), "1,4 9,16");
    expect(closed.splice(0), ["chunks"]);
    expect((await failureOf(transform.toArrayAsync(7))) instanceof InvalidArgumentError, true);
  },

  async flow() {
    const slowly = (ms) => sleep(ms).then(() => ms);
    expect(
      await AsyncStream.of([9, 1, 5]).mapConcurrent(slowly, { concurrency: 2 }).toArray(),
      [9, 1, 5],
    );

    const zipped = AsyncStream.of(["caf", "é"])
      .through(new TextEncoderStream())
      .through(new CompressionStream("gzip"))
      .toReadableStream();
    const text = AsyncStream.of(new Response(zipped).body)
      .through(new DecompressionStream("gzip"))
      .through(new TextDecoderStream());
    expect(await text.toJoined(""), "café");

    const silent = () => flow.channel({ capacity: 1 });
    const overdue = await failureOf(flow.timeout(silent(), { idleMs: 5 }).next());
    expect(overdue instanceof TimeoutError, true);
    const controller = new AbortController();
    const aborted = failureOf(flow.abortable(silent(), controller.signal).next());
    controller.abort("enough");
    expect(await aborted, "enough");
  },

  async pipe() {
    const { distinct, limit, mapConcurrent, pipe, toArray, toArrayAsync, zipWith } = steps;
    const pairs = pipe(endless("piped"), zipWith("abc"), distinct(byValue()), limit(2), toArray());
    expect(pairs.join(" "), "1,a 2,b");
    expect(closed.splice(0), ["piped"]);
    const negated = mapConcurrent(async (n) => -n, { concurrency: 2 });
    expect(await pipe([1, 2], negated, toArrayAsync()), [-1, -2]);
    const uncalled = await failureOf(Promise.resolve().then(() => pipe([1], toArray)));
    expect(uncalled instanceof InvalidArgumentError, true);
  },

  async "early exit"() {
    for (const [n] of multi.zip(endless("a"), endless("b"))) if (n === 2) break;
    expect(closed.splice(0), ["b", "a"]);
    for await (const [n] of multi.zipAsync(endlessAsync("a"), endless("b"))) if (n === 2) break;
    expect(closed.splice(0), ["b", "a"]);
    const web = new ReadableStream({
      pull: (controller) => controller.enqueue(1),
      cancel: () => void closed.push("web"),
    });
    expect(await AsyncStream.of(web).toFirst(), 1);
    expect(closed.splice(0), ["web"]);
  },

  "native helpers":
    [].values().map &&
    (() => {
      expect(
        multi
          .zip([1, 2], "ab")
          .map((row) => row.join(""))
          .toArray(),
        ["1a", "2b"],
      );
      expect(
        single
          .map(endless("taken"), (n) => -n)
          .drop(1)
          .take(2)
          .toArray(),
        [-2, -3],
      );
      expect(closed.splice(0), ["taken"]);
    }),

  using:
    syntax &&
    (async () => {
      expect(syntax.readOne(multi.zip(endless("a"), "x")), [1, "x"]);
      expect(await syntax.readOneAsync(multi.zipAsync(endlessAsync("b"), "y")), [1, "y"]);
      expect(syntax.readOneCached(transform.cache(endless("c"))), 1);
      expect(closed.splice(0), ["a", "b", "c"]);
    }),
};

const supported = Object.keys(parts).filter((name) => parts[name]);
for (const name of supported) await parts[name]();

export const report = supported.join(", ");
console.log(report);
