// Programs with fake timers, a mock or a host that lacks something, and servers that close their own stream.
import { AsyncLocalStorage } from "node:async_hooks";
import { EventEmitter, once } from "node:events";
import { connect, createServer } from "node:http2";
import { Duplex, Readable } from "node:stream";

const realTimeout = setTimeout;
const sleep = (ms, value) => new Promise((resolve) => realTimeout(resolve, ms, value));

/** Runs `program` with members of `owner` replaced. */
async function replacing(owner, members, program) {
  const originals = Object.fromEntries(Object.keys(members).map((name) => [name, owner[name]]));
  Object.assign(owner, members);
  try {
    return await program();
  } finally {
    Object.assign(owner, originals);
  }
}

/** Runs `program` under timers that stand still. It gets a function that fires the earliest one. */
function withFakeTimers(program) {
  const timers = new Set();
  const setTimeout = (callback, ms) => {
    const timer = { callback, ms };
    timers.add(timer);
    return timer;
  };
  const clearTimeout = (timer) => timers.delete(timer);
  const next = () => {
    const [first] = [...timers].sort((a, b) => a.ms - b.ms);
    clearTimeout(first);
    first.callback();
  };
  return replacing(globalThis, { setTimeout, clearTimeout }, () => program(next));
}

function endless(destroy) {
  const stream = new Readable({ objectMode: true, read: () => stream.push(1), destroy });
  return stream;
}

/** Ends its output at once, and calls `commit` after 500 ms of real time. */
function slowToCommit(commit) {
  const duplex = new Duplex({
    objectMode: true,
    read() {},
    write: (item, _, done) => (duplex.push(item), done()),
    final: (done) => (duplex.push(null), void sleep(500).then(() => done(commit()))),
  });
  return duplex;
}

/** Gives what `handle` makes of an upload that is never ended. */
async function serveUpload(handle) {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const client = connect(`http://127.0.0.1:${server.address().port}`);
  client.request({ ":method": "POST" }).on("error", String).resume().write("abc");
  const [stream] = await once(server, "stream");
  stream.respond();
  try {
    return await handle(stream).catch(({ code }) => code);
  } finally {
    client.destroy();
    server.close();
  }
}

const programs = [
  {
    title: "an HTTP/2 server closes its own stream after the reply",
    run: ({ AsyncStream }) =>
      serveUpload((stream) =>
        AsyncStream.of(stream)
          .peek(() => void stream.end("enough", () => stream.close()))
          .toText(),
      ),
    gives: "abc",
  },
  {
    title: "an HTTP/2 server closes its own stream while it waits for more",
    run: ({ AsyncStream }) =>
      serveUpload((stream) => {
        const text = AsyncStream.of(stream).toText();
        stream.end("ok");
        setTimeout(() => stream.close(), 100);
        return text;
      }),
    gives: "abc",
  },
  {
    title: "Node closes an HTTP/2 stream that is still unread after the reply",
    run: ({ AsyncStream }) =>
      serveUpload(async (stream) => {
        const body = AsyncStream.of(stream);
        stream.end("ok");
        await sleep(100);
        return body.toText();
      }),
    gives: "ECONNRESET",
    differs: { "0.3.0": "An HTTP/2 body that is cut short after the reply" },
  },
  {
    title: "through waits for a slow commit under fake timers",
    run: ({ AsyncStream }) =>
      withFakeTimers(async () => {
        const log = [];
        const duplex = slowToCommit(() => void log.push("committed"));
        return [await AsyncStream.of([1]).through(duplex).toArray(), [...log]];
      }),
    gives: [[1], ["committed"]],
  },
  {
    title: "through reports a slow commit that fails under fake timers",
    run: ({ AsyncStream }) =>
      withFakeTimers(() =>
        AsyncStream.of([1])
          .through(slowToCommit(() => new RangeError()))
          .toArray()
          .catch(({ name }) => name),
      ),
    gives: "RangeError",
  },
  {
    title: "finalize follows a slow close under fake timers",
    run: ({ AsyncStream }) =>
      withFakeTimers(async () => {
        const log = [];
        const stream = endless((error, done) => void sleep(500, error).then(done));
        await AsyncStream.of(stream)
          .limit(1)
          .finalize(() => log.push(stream.closed))
          .toArray();
        return log;
      }),
    gives: [true],
  },
  {
    title: "the next fake timer is that of the stream which is closing",
    run: ({ AsyncStream }) =>
      withFakeTimers(async (next) => {
        const stream = endless((error, done) => setTimeout(() => done(error), 50));
        const first = AsyncStream.of(stream).toFirst();
        while (!stream.destroyed) await sleep(0);
        next();
        return [await first, stream.closed];
      }),
    gives: [1, true],
  },
  {
    title: "a chain stops short of a web stream with a finalize, on a host without timers",
    run({ AsyncStream }) {
      const setTimeout = () => {
        throw new Error("Not supported");
      };
      return replacing(globalThis, { setTimeout }, async () => {
        const log = [];
        const body = new ReadableStream({ cancel: () => log.push("cancelled") });
        const rows = AsyncStream.of(body).finalize(() => log.push("finalized"));
        return [await AsyncStream.of([1, 2]).chainWith(rows).toFirst(), log];
      });
    },
    gives: [1, ["cancelled", "finalized"]],
  },
  {
    title: "runs that share a promise keep their contexts, on a host without getBuiltinModule",
    // The library looks for the module only once, so this takes a process of its own.
    needsPackage: true,
    run: ({ AsyncStream }) =>
      replacing(process, { getBuiltinModule: undefined }, () => {
        const users = new AsyncLocalStorage();
        const shared = sleep(20, { [Symbol.iterator]: () => [users.getStore()].values() });
        const read = () => AsyncStream.of(shared).toFirst();
        return Promise.all(["ann", "bob"].map((user) => users.run(user, read)));
      }),
    gives: ["ann", "bob"],
  },
  {
    title: "a mock of a request is destroyed when it is left",
    async run({ AsyncStream }) {
      const requests = [{ remoteAddress: "127.0.0.1" }, new EventEmitter()].map((socket) =>
        Object.assign(endless(), { httpVersionMajor: 1, method: "POST", socket }),
      );
      // Some releases destroy it, and then throw.
      for (const request of requests) await AsyncStream.of(request).toFirst().catch(String);
      return requests.map(({ destroyed }) => destroyed);
    },
    gives: [true, true],
  },
];

export default programs.map((program) => ({ since: "0.3.0", ...program }));
