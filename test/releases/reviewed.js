// Programs at the edges of the repairs to closing: each works on 0.3.0, and a simpler repair would break it.
import { once } from "node:events";
import { connect, createServer } from "node:http2";
import { Duplex, Readable } from "node:stream";
import { mock } from "node:test";

const sleep = (ms, value) => new Promise((resolve) => setTimeout(resolve, ms, value));

/** Gives 1 and 2, does not end, and takes `ms` to close. */
function rows(ms) {
  const destroy = (error, done) => setTimeout(done, ms, error);
  const stream = new Readable({ objectMode: true, read() {}, destroy });
  [1, 2].forEach((item) => stream.push(item));
  return stream;
}

const programs = [
  {
    title: "a reader who leaves after a timeout step waits for the close",
    async run({ AsyncStream }) {
      const stream = rows(400);
      await AsyncStream.of(stream).timeout({ idleMs: 200 }).limit(2).toArray();
      return stream.closed;
    },
    gives: true,
  },
  {
    title: "a time-out fails a run whose duplex is still committing",
    run({ AsyncStream }) {
      const duplex = new Duplex({
        objectMode: true,
        read() {},
        write: (item, _, done) => (duplex.push(item), done()),
        final: (done) => (duplex.push(null), setTimeout(done, 1000)),
      });
      return AsyncStream.of([1])
        .through(duplex)
        .timeout({ idleMs: 100 })
        .toArray()
        .catch((error) => error.name);
    },
    gives: "TimeoutError",
  },
  {
    title: "an HTTP/2 response is whole when the server closes its stream after writing it",
    async run({ AsyncStream }) {
      const server = createServer().listen(0, "127.0.0.1");
      server.on("stream", (stream) => {
        stream.respond();
        stream.write("hello");
        stream.close();
      });
      await once(server, "listening");
      const client = connect(`http://127.0.0.1:${server.address().port}`);
      try {
        return await AsyncStream.of(client.request()).toText();
      } finally {
        client.destroy();
        server.close();
      }
    },
    gives: "hello",
  },
  {
    title: "mock timers fire while a run waits for a close",
    async run({ AsyncStream }) {
      mock.timers.enable({ apis: ["setTimeout"] });
      const stream = rows(10);
      const first = AsyncStream.of(stream).toFirst();
      while (!stream.destroyed) await new Promise(setImmediate);
      await new Promise(setImmediate);
      const fired = [];
      setTimeout(() => fired.push("timer"), 10);
      mock.timers.tick(10);
      await first;
      mock.timers.reset();
      return fired;
    },
    gives: ["timer"],
  },
  {
    title: "a stream that a callback fails to open is finalized before the run rejects",
    async run({ AsyncStream, single }) {
      const log = [];
      const bad = AsyncStream.of([1])
        .finalize(async () => log.push(await sleep(20, "finalized")))
        .chunkwise(0);
      await AsyncStream.of([1])
        .flatMap(() => single.mapAsync(bad, String))
        .toArray()
        .catch(() => log.push("rejected"));
      return log;
    },
    gives: ["finalized", "rejected"],
  },
  {
    title: "a stream that arrives after a time-out is finalized before a later finalize",
    async run({ AsyncStream }) {
      const log = [];
      const late = sleep(
        50,
        AsyncStream.of(rows(400)).finalize(() => log.push("rollback")),
      );
      await AsyncStream.of(late)
        .timeout({ idleMs: 1 })
        .catchError(() => late.then(() => sleep(20, [])))
        .finalize(() => log.push("release"))
        .toArray();
      return log;
    },
    gives: ["rollback", "release"],
  },
  {
    title: "a promise that was never read makes no finalize overdue",
    run: ({ AsyncStream }) =>
      new Promise((resolve) => {
        const never = () => new Promise(() => {});
        const stuck = new Readable({ read() {} });
        AsyncStream.of(stuck)
          .zipWith(never())
          .timeout({ idleMs: 10 })
          .finalize((ending) => resolve(ending.overdue), { graceMs: 100 })
          .toArray()
          .catch(String);
      }),
    gives: undefined,
  },
  {
    title: "a time-out that catchError throws again does not wait for the close",
    async run({ AsyncStream }) {
      const stream = rows(1500);
      async function* rethrow(error) {
        yield "error row";
        throw error;
      }
      await AsyncStream.of(stream)
        .timeout({ idleMs: 20 })
        .catchError(rethrow)
        .prependWith(["header"])
        .finalize(String)
        .toArray()
        .catch(String);
      return stream.closed;
    },
    gives: false,
  },
  {
    title: "a bare iterator replaces its next",
    run({ Stream }) {
      const iterator = {
        next() {
          iterator.next = () => ({ done: true });
          return { done: false, value: 1 };
        },
      };
      return Stream.of(iterator).limit(3).toArray();
    },
    gives: [1],
  },
  {
    title: "finalizeAsync is curried by its length",
    run: ({ single }) => single.finalizeAsync.length,
    gives: 3,
  },
];

export default programs.map((program) => ({ since: "0.3.0", ...program }));
