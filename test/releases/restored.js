// Programs that 0.3.0 broke, and those that show where it stays.
import { EventEmitter } from "node:events";
import { writeFileSync } from "node:fs";
import { open } from "node:fs/promises";
import { join } from "node:path";
import { Duplex, Readable } from "node:stream";
import { mock } from "node:test";
import { pathToFileURL } from "node:url";
import { fileOf } from "../core/host/scenarios/world.js";

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** Gives two items, and closes only once its generator has woken. */
function slow() {
  async function* items() {
    yield* [1, 2];
    await new Promise((resolve) => setTimeout(resolve, 60_000).unref?.());
  }
  return Readable.from(items());
}

export default [
  {
    title: "a time-out lets a run end whose stream is slow to close",
    run: ({ AsyncStream }) => AsyncStream.of(slow()).limit(2).timeout({ idleMs: 500 }).toArray(),
    gives: [1, 2],
    differs: { "0.3.0": "A time-out or an abort while a run that has all its items" },
  },
  {
    title: "a stream is left under fake timers",
    run({ AsyncStream }) {
      mock.timers.enable({ apis: ["setTimeout"] });
      return AsyncStream.of(slow())
        .limit(2)
        .toArray()
        .finally(() => mock.timers.reset());
    },
    gives: [1, 2],
    differs: { "0.3.0": "under fake timers" },
  },
  {
    title: "a chain does not wait for a promise that it never reaches",
    run({ AsyncStream }) {
      const rows = AsyncStream.of(new Promise(() => {})).finalize(() => {});
      return AsyncStream.of(["cached"]).chainWith(rows).toFirst();
    },
    gives: "cached",
    differs: { "0.3.0": "A promised source that is still on its way" },
  },
  {
    title: "a bad argument is refused without waiting for a promised source",
    run: ({ AsyncStream }) =>
      AsyncStream.of(new Promise(() => {}))
        .finalize(() => {})
        .chunkwise(0)
        .toArray()
        .catch((error) => error.name),
    gives: "InvalidArgumentError",
    differs: { "0.3.0": "A promised source that is still on its way" },
  },
  {
    title: "through ends with a generator that stops reading",
    since: "0.2.0",
    run({ AsyncStream }) {
      const duplex = Duplex.from(async function* (items) {
        for await (const item of items) return yield item;
      });
      return Promise.race([AsyncStream.of(["a"]).through(duplex).toArray(), sleep(2000)]);
    },
    gives: ["a"],
    differs: { "0.3.0": "`through` a `Duplex.from`" },
  },
  {
    title: "a request that is both a thenable and an old stream gives the promised items",
    run({ AsyncStream }) {
      class Request extends EventEmitter {
        pipe() {}
        pause() {}
        destroy() {}
        resume() {
          this.emit("data", '["a"]');
          this.emit("end");
        }
        then(...callbacks) {
          return Promise.resolve(["a"]).then(...callbacks);
        }
      }
      const chunks = new Request();
      setTimeout(() => chunks.resume(), 10);
      return AsyncStream.of(chunks).toArray();
    },
    gives: ["a"],
    differs: { "0.3.0": "both a thenable and an older stream" },
  },
  {
    title: "a subclass of Promise rejects before the run of its chain",
    async run({ AsyncStream }) {
      class Traced extends Promise {
        then(...callbacks) {
          return super.then(...callbacks);
        }
      }
      const stream = AsyncStream.of([1]).chainWith(Traced.reject(new Error("failure")));
      await sleep(10);
      return stream.toArray().catch((error) => error.message);
    },
    gives: "failure",
    differs: { "0.1.0": "A subclass of `Promise`", "0.3.0": "A subclass of `Promise`" },
  },
  {
    title: "one file passes on all of the root and of a subpath",
    needsPackage: true,
    async run(_, folder) {
      const results = [];
      for (const [namespace, name] of [
        ["single", "chunkwise"],
        ["multi", "zip"],
        ["set", "cartesianProduct"],
      ]) {
        const barrel = join(folder, `barrel-${namespace}.mjs`);
        writeFileSync(barrel, `export * from "iterwise"; export * from "iterwise/${namespace}";`);
        results.push(typeof (await import(pathToFileURL(barrel)))[name]);
      }
      return results;
    },
    gives: ["function", "function", "function"],
    differs: { "0.3.0": "`export *` of both the root and a subpath" },
  },
  {
    title: "a serializer calls toJSON until there is none",
    run({ Stream, AsyncStream, single }) {
      const plain = (value) => (typeof value.toJSON === "function" ? plain(value.toJSON()) : value);
      const values = [Stream.of([1]), Object.freeze(Stream.of([1])), single.map([1], Number)];
      return [...values, AsyncStream.of([1])].map((value) => typeof plain(value));
    },
    gives: ["object", "object", "object", "object"],
    differs: { "0.3.0": "calls `toJSON()` until there is none" },
  },
  {
    title: "finalizeAsync is the callback of reduce",
    async run({ single, transform }) {
      const log = [];
      const callbacks = [() => log.push("a"), () => log.push("b")];
      await transform.toArrayAsync(callbacks.reduce(single.finalizeAsync, [1]));
      return log;
    },
    gives: ["a", "b"],
    differs: { "0.3.0": "`callbacks.reduce(finalizeAsync, source)`" },
  },
  {
    title: "a file that is not to close itself stays open when its lines are left",
    async run({ AsyncStream }) {
      const file = await open(fileOf("kept.txt", "line\n".repeat(100_000)));
      await AsyncStream.of(file.readLines({ autoClose: false })).toFirst();
      await sleep(50);
      const { size } = await file.stat();
      await file.close();
      return size;
    },
    gives: 500_000,
  },
  {
    title: "a reused error finalizes each run that cannot start",
    run({ Stream }) {
      const signal = AbortSignal.abort();
      let calls = 0;
      const stream = Stream.ofFactory(() => signal.throwIfAborted()).zipWith(
        Stream.of([1]).finalize(() => calls++),
      );
      for (let run = 0; run < 3; run++) {
        try {
          stream.toArray();
        } catch {
          // Only the calls count.
        }
      }
      return calls;
    },
    gives: 3,
    differs: Object.fromEntries(
      ["0.1.0", "0.2.0", "0.3.0"].map((version) => [version, "cannot start"]),
    ),
  },
];
