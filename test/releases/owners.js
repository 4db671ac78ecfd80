// Programs in which a source's owner, or another listener, uses it beside the library.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createReadStream } from "node:fs";
import { createInterface } from "node:readline";
import { PassThrough, Readable, Writable } from "node:stream";
import { finished, pipeline } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { closingOf, fileOf } from "../core/host/scenarios/world.js";

const WAITS_ITS_TURN = "a child's output or a `fetch` body that waits for its turn";
const HEADER = "A header that the owner takes";
const KEPT = "A stream that is never run, and is piped or drained elsewhere";
const UNREACHED_LINES = "A `readline` interface that a chain never reached";
const OTHER_LISTENERS = "Other listeners of a `readline` interface";
const BODY = "A `fetch` body that is not run, refused or never reached";

const numbered = (count) => Array.from({ length: count }, (_, n) => `line ${n}\n`).join("");
const linesOf = (name, count) =>
  createInterface({ input: createReadStream(fileOf(name, numbered(count))) });
const orStalled = (promise) => Promise.race([promise, sleep(2000, "stalled", { ref: false })]);

async function gather(iterable) {
  const items = [];
  for await (const item of iterable) items.push(String(item));
  return items;
}

const TAKING_A_HEADER = {
  "once and pause": (pipe) => new Promise((done) => pipe.once("data", () => done(pipe.pause()))),
  "events.once": (pipe) => once(pipe, "data"),
  "on and pause": (pipe) => new Promise((done) => pipe.on("data", () => done(pipe.pause()))),
};

const ELSEWHERE = {
  piped: (source) => pipeline(source, new Writable({ write: (_, __, done) => done() })),
  "read by a listener": (source) => finished(source.on("data", () => {})),
  drained: (source) => finished(source.resume()),
};

const WAYS_IN = {
  "AsyncStream.of": ({ AsyncStream }, source) => AsyncStream.of(source),
  chainAsync: ({ multi }, source) => multi.chainAsync([], source),
  mapAsync: ({ single }, source) => single.mapAsync(source, String),
};

const NOT_READING = {
  "is not run": ({ AsyncStream }, body) => void AsyncStream.of(body),
  "is refused": ({ AsyncStream }, body) =>
    AsyncStream.of(body)
      .chunkwise(0)
      .toArray()
      .catch(() => {}),
  "is promised to a chain that never reaches it": ({ multi, reduce }, body) =>
    reduce.toFirstAsync(multi.chainAsync([1], Promise.resolve(body))),
};

export default [
  ...Object.entries(TAKING_A_HEADER).map(([how, takeHeader]) => ({
    title: `the run gets the rest after the owner takes a header by ${how}`,
    async run({ AsyncStream }) {
      const pipe = new PassThrough({ objectMode: true });
      const rest = AsyncStream.of(pipe);
      pipe.write("header");
      await takeHeader(pipe);
      const reading = rest.toArray();
      await sleep(5);
      pipe.end("body");
      return reading;
    },
    gives: ["body"],
    differs: { "0.2.0": HEADER },
  })),
  {
    title: "the owner puts back what follows a header",
    async run({ AsyncStream }) {
      const pipe = new PassThrough({ encoding: "utf8" });
      const rest = AsyncStream.of(pipe);
      pipe.end("head|body");
      await new Promise((done) =>
        pipe.once("data", (text) => done(pipe.pause().unshift(text.split("|")[1]))),
      );
      return rest.toJoined("");
    },
    gives: "body",
    differs: { "0.2.0": HEADER },
  },
  {
    title: "the owner reads a header by read(), and the rest later",
    async run({ AsyncStream }) {
      const pipe = new PassThrough();
      AsyncStream.of(pipe);
      pipe.end("headbody");
      await new Promise((done) => {
        const onReadable = () => done(pipe.off("readable", onReadable).read(4));
        pipe.on("readable", onReadable);
      });
      await sleep(10);
      return gather(pipe);
    },
    gives: ["body"],
  },
  ...Object.entries(ELSEWHERE).flatMap(([how, consume]) =>
    Object.entries(WAYS_IN).map(([name, wayIn]) => ({
      title: `${name} keeps nothing of a stream that is ${how}`,
      async run(library) {
        const chunks = [];
        const source = Readable.from(
          (function* () {
            for (let count = 0; count < 100; count++) {
              const chunk = Buffer.alloc(2 ** 16);
              chunks.push(new WeakRef(chunk));
              yield chunk;
            }
          })(),
        );
        const unrun = wayIn(library, source);
        await consume(source);
        await sleep(5);
        globalThis.gc();
        return unrun && chunks.filter((chunk) => chunk.deref()).length < 3;
      },
      gives: true,
      differs: { "0.2.0": KEPT },
    })),
  ),
  {
    title: "a stream that a progress listener sets flowing waits its turn whole",
    async run({ multi, AsyncStream }) {
      const file = createReadStream(fileOf("big.bin", Buffer.alloc(2 ** 22)));
      const chunks = multi.chainAsync(
        closingOf(file).then(() => []),
        file,
      );
      file.on("data", () => {});
      return AsyncStream.of(chunks)
        .map(({ length }) => length)
        .toSum();
    },
    gives: 2 ** 22,
    differs: { "0.1.0": WAITS_ITS_TURN },
  },
  {
    title: "a child's output is shown, and read after its exit",
    async run({ AsyncStream }) {
      const child = spawn(process.execPath, ["-p", "'hi'"]);
      const output = AsyncStream.of(child.stdout);
      child.stdout.pipe(new PassThrough());
      await closingOf(child);
      return output.toJoined("");
    },
    gives: "hi\n",
    differs: { "0.1.0": WAITS_ITS_TURN },
  },
  {
    title: "a listener for the first byte takes nothing",
    async run({ AsyncStream }) {
      const pipe = new PassThrough().once("data", () => {});
      const all = AsyncStream.of(pipe);
      pipe.end("all");
      await closingOf(pipe);
      return all.toJoined("");
    },
    gives: "all",
    differs: { "0.1.0": WAITS_ITS_TURN },
  },
  {
    title: "a spinner that the first chunk stops takes nothing from a later run",
    async run({ AsyncStream }) {
      const pipe = new PassThrough();
      const all = AsyncStream.of(pipe);
      pipe.once("data", () => {}).write("a");
      await sleep(5);
      await closingOf(pipe.end("b"));
      return all.toJoined("");
    },
    gives: "ab",
    differs: { "0.1.0": WAITS_ITS_TURN },
  },
  {
    title: "a child ends whose lines are never run",
    run({ AsyncStream }) {
      const child = spawn(process.execPath, ["-p", "'line\\n'.repeat(400_000)"]);
      AsyncStream.of(createInterface({ input: child.stdout }));
      return orStalled(closingOf(child)).finally(() => child.kill());
    },
    gives: 0,
    differs: { "0.2.0": OTHER_LISTENERS },
  },
  {
    title: "the owner reads an interface that a chain never reached",
    async run({ multi, reduce }) {
      const lines = linesOf("unreached.txt", 2);
      await reduce.toFirstAsync(multi.chainAsync(["first"], lines));
      return gather(lines);
    },
    gives: ["line 0", "line 1"],
    differs: { "0.2.0": UNREACHED_LINES },
  },
  {
    title: "the owner takes a header from an interface's iterator, late",
    async run({ AsyncStream }) {
      const lines = linesOf("header.txt", 3);
      const rest = AsyncStream.of(lines);
      await sleep(50);
      const header = await orStalled(lines[Symbol.asyncIterator]().next());
      return header === "stalled" ? header : [header.value, await rest.toArray()];
    },
    gives: ["line 0", ["line 1", "line 2"]],
    differs: { "0.1.0": WAITS_ITS_TURN },
  },
  {
    title: "the owner takes a header from an interface's iterator, and then passes it in",
    async run({ AsyncStream }) {
      const lines = linesOf("first.txt", 3);
      await lines[Symbol.asyncIterator]().next();
      return AsyncStream.of(lines).toArray();
    },
    gives: ["line 1", "line 2"],
  },
  ...["before", "after", "long after"].map((when) => ({
    title: `a listener added ${when} an interface is passed in, and never run, gets the last line`,
    async run({ AsyncStream }) {
      const input = new PassThrough();
      const lines = createInterface({ input });
      let last;
      const listen = () => lines.on("line", (line) => (last = line));
      if (when === "before") listen();
      AsyncStream.of(lines);
      if (when === "after") listen();
      input.write(numbered(3000));
      await sleep(10);
      if (when === "long after") listen();
      input.end("last\n");
      await sleep(30);
      return last;
    },
    gives: "last",
    differs: { "0.2.0": OTHER_LISTENERS },
  })),
  {
    title: "the owner waits for the end of an interface that is never run",
    async run({ AsyncStream }) {
      const lines = linesOf("ending.txt", 50_000);
      AsyncStream.of(lines);
      return orStalled(closingOf(lines).then(() => "closed"));
    },
    gives: "closed",
    differs: { "0.2.0": OTHER_LISTENERS },
  },
  {
    title: "a listener gets every line beside toFirstAsync",
    async run({ reduce }) {
      const input = createReadStream(fileOf("shared.txt", numbered(500)), { highWaterMark: 64 });
      const lines = createInterface({ input });
      const closing = closingOf(lines);
      let count = 0;
      lines.on("line", () => count++);
      const first = await reduce.toFirstAsync(lines);
      await closing;
      return [first, count];
    },
    gives: ["line 0", 500],
    differs: { "0.2.0": OTHER_LISTENERS },
  },
  {
    title: "a checksum of the file goes on after its first line is taken",
    async run({ reduce }) {
      const input = createReadStream(fileOf("sum.txt", numbered(500)), { highWaterMark: 64 });
      let size = 0;
      input.on("data", ({ length }) => (size += length));
      const closing = closingOf(input);
      await reduce.toFirstAsync(createInterface({ input }));
      await closing;
      return size;
    },
    gives: numbered(500).length,
    differs: { "0.2.0": OTHER_LISTENERS },
  },
  ...Object.entries(NOT_READING).map(([what, use]) => ({
    title: `the owner reads a body that ${what}`,
    async run(library) {
      const response = new Response("text");
      await use(library, response.body);
      await sleep(5);
      return response.text();
    },
    gives: "text",
    differs: { "0.2.0": BODY },
  })),
];
