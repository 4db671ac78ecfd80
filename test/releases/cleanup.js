// Programs whose clean-up a new close, wait or call could upset.
import { createReadStream } from "node:fs";
import { PassThrough } from "node:stream";
import { fileOf } from "../core/host/scenarios/world.js";

const UNREACHED = "A stream of ours that a chain never reaches";

function* letters() {
  yield* "abc";
}

export default [
  {
    title: "a bad argument leaves the source of a stream to be read",
    run({ Stream }) {
      const stream = Stream.of(letters()).map(String);
      try {
        stream.chunkwise(0).toArray();
      } catch {
        return stream.toArray();
      }
    },
    gives: ["a", "b", "c"],
  },
  {
    title: "a borrowed iterator is read after a chain that never reached it",
    run({ Stream, transform }) {
      const rows = Stream.of(transform.borrow(letters())).map(String);
      return [rows.prependWith(["header"]).toFirst(), rows.toArray()];
    },
    gives: ["header", ["a", "b", "c"]],
  },
  {
    title: "a mapped iterator is closed with a chain that never reached it",
    run({ Stream }) {
      const iterator = letters();
      Stream.of(iterator).map(String).prependWith(["header"]).toFirst();
      return iterator.next().done;
    },
    gives: true,
    differs: { "0.1.0": UNREACHED, "0.2.0": UNREACHED },
  },
  {
    title: "a mapped Node stream is read after a chain that never reached it",
    async run({ AsyncStream }) {
      const rows = AsyncStream.of(new PassThrough().end("row")).map(String);
      return [await rows.prependWith(["header"]).toFirst(), await rows.toArray()];
    },
    gives: ["header", ["row"]],
  },
  {
    title: "a factory that is not reached is neither called nor finalized",
    run({ Stream }) {
      const log = [];
      const rows = Stream.ofFactory(() => [log.push("open")]).finalize(() => log.push("release"));
      rows.prependWith(["header"]).toFirst();
      return log;
    },
    gives: [],
  },
  {
    title: "finalize after a time-out has run when the read rejects, beside a stuck generator",
    async run({ AsyncStream }) {
      const log = [];
      async function* stuck() {
        yield await new Promise(() => {});
      }
      await AsyncStream.of(stuck())
        .timeout({ idleMs: 5 })
        .finalize(({ outcome }) => log.push(outcome))
        .toArray()
        .catch(({ name }) => log.push(name));
      return log;
    },
    gives: ["error", "TimeoutError"],
  },
  {
    title: "finalize after an abort has run when the read rejects, beside a Node stream",
    async run({ AsyncStream }) {
      const log = [];
      await AsyncStream.of(new PassThrough())
        .abortable(AbortSignal.abort())
        .finalize(({ outcome }) => log.push(outcome))
        .toArray()
        .catch(({ name }) => log.push(name));
      return log;
    },
    gives: ["error", "AbortError"],
  },
  {
    title: "finalize stops the callbacks that it does not wait for",
    async run({ AsyncStream }) {
      let stop;
      const stopped = new Promise((resolve) => (stop = resolve));
      return AsyncStream.of([1, 2])
        .mapConcurrent((n) => (n === 1 ? n : stopped), { concurrency: 2 })
        .finalize(stop)
        .toFirst();
    },
    gives: 1,
  },
  {
    title: "a file is closed when its reader has left",
    async run({ reduce }) {
      const file = createReadStream(fileOf("left.txt", "x".repeat(2 ** 18)));
      await reduce.toFirstAsync(file);
      return file.closed;
    },
    gives: true,
    differs: { "0.1.0": "Closing a Node stream", "0.2.0": "Closing a Node stream" },
  },
];
