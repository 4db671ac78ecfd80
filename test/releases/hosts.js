// Programs on hosts that lack something, and on requests that are mocked or cut short.
import { EventEmitter, once } from "node:events";
import { connect, createServer } from "node:http2";
import { Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";

const CUT_SHORT = "An HTTP/2 body that is cut short";
const DISCARDED = "An HTTP/2 request that is first read after its reply";
const NO_DECODER = "on a host without `TextDecoder`";
const STUBS = "A host whose `process.getBuiltinModule`";
const MOCK = "A request of Fastify's `inject`";

const since020 = (row) => ({ "0.2.0": row, "0.3.0": row });
const always = (row) => ({ "0.1.0": row, ...since020(row) });

function refuse() {
  throw new Error("Not supported");
}

/** Runs `program` with a member of the host replaced. */
async function replacing(owner, name, value, program) {
  const original = owner[name];
  owner[name] = value;
  try {
    return await program();
  } finally {
    owner[name] = original;
  }
}

const textOf = ({ AsyncStream }, body) =>
  AsyncStream.of(body)
    .map(String)
    .toArray()
    .then(
      (chunks) => chunks.join(""),
      ({ code }) => code,
    );

async function exchange(headers) {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const client = connect(`http://127.0.0.1:${server.address().port}`);
  const upload = client.request({ ":method": "POST", ...headers });
  const [request, reply] = await once(server, "request");
  const delivered = async () => {
    for (let round = 0; round < 2; round++) await new Promise((done) => client.ping(done));
  };
  const close = () => {
    client.destroy();
    server.close();
  };
  return { upload, request, reply, delivered, close };
}

async function leaveAfterReply(library, sent) {
  const { upload, request, reply, delivered, close } = await exchange({ "content-length": 8 });
  const reading = textOf(library, request);
  upload.write(sent);
  await delivered();
  reply.writeHead(202).end();
  await delivered();
  upload.destroy();
  return reading.finally(close);
}

async function stopResponse(library, stop) {
  const ends = await exchange();
  const reading = textOf(library, ends.upload.end());
  ends.reply.setHeader("content-length", 8);
  ends.reply.write("1234");
  await ends.delivered();
  stop(ends);
  return reading.finally(ends.close);
}

export default [
  {
    title: "an HTTP/2 client leaves after the reply and 4 of 8 bytes",
    run: (library) => leaveAfterReply(library, "1234"),
    gives: "ECONNRESET",
    differs: always(CUT_SHORT),
  },
  {
    title: "an HTTP/2 client leaves after the reply and 8 of 8 bytes",
    run: (library) => leaveAfterReply(library, "12345678"),
    gives: "12345678",
  },
  {
    title: "an HTTP/2 server resets a response halfway",
    run: (library) => stopResponse(library, ({ request }) => request.stream.destroy()),
    gives: "ECONNRESET",
    differs: always(CUT_SHORT),
  },
  {
    title: "an HTTP/2 client closes its own response halfway",
    run: (library) => stopResponse(library, ({ upload }) => upload.close()),
    gives: "1234",
  },
  {
    title: "an HTTP/2 request is first read after its reply has ended",
    async run(library) {
      const { upload, request, reply, delivered, close } = await exchange();
      upload.end("12345678").resume();
      await delivered();
      reply.end();
      await once(request, "end");
      return textOf(library, request).finally(close);
    },
    gives: "ECONNRESET",
    differs: always(DISCARDED),
  },
  {
    title: "a mock of a request is left early",
    run({ AsyncStream }) {
      const fields = { httpVersionMajor: 1, method: "POST", socket: new EventEmitter() };
      return AsyncStream.of(Object.assign(Readable.from(["a", "b"]), fields)).toFirst();
    },
    gives: "a",
    differs: since020(MOCK),
  },
  {
    title: "lines of text are read without TextDecoder",
    run: ({ single }) =>
      replacing(globalThis, "TextDecoder", undefined, () => [...single.lines(["a\nb"])]),
    gives: ["a", "b"],
    since: "0.2.0",
    differs: since020(NO_DECODER),
  },
  {
    title: "mapConcurrent runs where getBuiltinModule throws",
    run: ({ AsyncStream }) =>
      replacing(process, "getBuiltinModule", refuse, () =>
        AsyncStream.of([1, 2])
          .mapConcurrent((n) => sleep(1, n), { concurrency: 2 })
          .map((n) => -n)
          .toArray(),
      ),
    gives: [-1, -2],
    differs: since020(STUBS),
  },
];
