// Each kind of source. `make` gives one that has an item ready and does not end by itself, with a way to
// ask whether it has been told to close.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createReadStream } from "node:fs";
import { opendir } from "node:fs/promises";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { connect } from "node:net";
import { dirname } from "node:path";
import { createInterface } from "node:readline";
import { Duplex, Readable } from "node:stream";
import { fileOf } from "../../../test/core/host/scenarios/world.js";

/** Longer than the time-outs of `stops.js`, and shorter than the library's wait for a close. */
const SLOW_MS = 2000;

const { Readable: OldReadable } = createRequire(import.meta.url)("readable-stream2");
const path = fileOf("long.txt", "line\n".repeat(100_000));
fileOf("other.txt", "");
const never = () => new Promise(() => {});
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

const server = createServer((_, response) => response.write("body")).listen(0, "127.0.0.1");
await once(server, "listening");
const { port } = server.address();

const ofStream = (source, stream = source) => ({ source, isClosed: () => stream.destroyed });

function readable(destroy, Kind = Readable) {
  const stream = new Kind({ read() {}, destroy });
  stream.push("chunk");
  return ofStream(stream);
}

function web(cancel) {
  let isClosed = false;
  const source = new ReadableStream({
    start: (controller) => controller.enqueue("chunk"),
    cancel: () => ((isClosed = true), cancel()),
  });
  return { source, isClosed: () => isClosed };
}

/** The same source, in the promise that `wrap` makes of it. */
const promised = (wrap) => () => {
  const { source, isClosed } = readable();
  return { source: wrap(source), isClosed };
};

export const SOURCES = {
  "a file": () => ofStream(createReadStream(path)),
  "the lines of a file": () => {
    const input = createReadStream(path);
    return ofStream(createInterface({ input }), input);
  },
  "a directory": async () => {
    const source = await opendir(dirname(path));
    const read = async () => source.read();
    return {
      source,
      isClosed: () =>
        read().then(
          () => false,
          () => true,
        ),
    };
  },
  "a socket": () => {
    const socket = connect(port, "127.0.0.1");
    socket.write("GET / HTTP/1.1\r\nHost: localhost\r\n\r\n");
    return ofStream(socket);
  },
  "a child's output": () => {
    const child = spawn("cat");
    child.stdin.write("chunk");
    return ofStream(child.stdout);
  },
  "a fetch body": async () => {
    const response = await fetch(`http://127.0.0.1:${port}`);
    return { source: response.body, isClosed: () => response.bodyUsed };
  },
  "a Readable that is slow to close": () =>
    readable((error, done) => setTimeout(done, SLOW_MS, error)),
  "a Readable that never closes": () => readable(() => {}),
  "a Readable that fails to close": () => readable((_, done) => done(new Error("Cannot close"))),
  "a Readable of a sleeping generator": () =>
    ofStream(
      Readable.from(
        (async function* () {
          yield "chunk";
          await sleep(60_000);
        })(),
      ),
    ),
  "a stream of readable-stream 2": () => readable(undefined, OldReadable),
  "a web stream": () => web(() => {}),
  "a web stream that is slow to cancel": () => web(() => sleep(SLOW_MS)),
  "a web stream that never cancels": () => web(never),
  "a promise of a Readable": promised((source) => Promise.resolve(source)),
  "a promise that never settles": promised(never),
  "a duplex of a generator that stops reading": (library) => {
    const duplex = Duplex.from(async function* (items) {
      for await (const item of items) return yield item;
    });
    return ofStream(library.AsyncStream.of(["chunk"]).through(duplex), duplex);
  },
};
