// Reads a stream of NDJSON events from a server of its own, and saves several at once, in order for
// each account. Ctrl-C stops the reading, and every event that was read is still saved.
// Usage: node examples/consumer.js [count] [file]. Without a file, it uses one that it then removes.
import { once } from "node:events";
import { mkdtemp, open, rm } from "node:fs/promises";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { AsyncStream } from "iterwise";

const total = Number(process.argv[2] ?? 300);

const server = createServer((_, response) => {
  const lines = AsyncStream.ofRange(total)
    .map((id) => `${JSON.stringify({ id, account: `account${(id * id) % 23}` })}\n`)
    .throttle({ count: 100, intervalMs: 50 });
  response.setHeader("content-type", "application/x-ndjson");
  pipeline(lines, response, () => {}); // The client may leave at any time.
});
await once(server.listen(0, "127.0.0.1"), "listening");

const folder = await mkdtemp(join(tmpdir(), "iterwise-consumer-"));
const file = await open(process.argv[3] ?? join(folder, "events.ndjson"), "a");
let [read, saved] = [0, 0];

async function save(event) {
  await sleep(1 + ((event.id * 37) % 20)); // A stand-in for a database, whose answers take uneven times.
  await file.appendFile(`${JSON.stringify(event)}\n`);
  if (++saved % 100 === 0) console.log(`${saved} saved`);
}

const stop = new AbortController();
process.once("SIGINT", () => {
  console.log(`Stopping, with ${read - saved} events still to save`);
  process.exitCode = 130;
  stop.abort();
});

try {
  const response = await fetch(`http://127.0.0.1:${server.address().port}/events`);
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  // As the `signal` of `forEachConcurrent`, the stop would drop the events that wait for their account.
  await AsyncStream.of(response.body)
    .lines()
    .takeUntil(stop.signal)
    .map((line) => JSON.parse(line))
    .peek(() => read++)
    .forEachConcurrent(save, { concurrency: 8, serialBy: (event) => event.account, buffer: 50 });
} finally {
  server.close().closeAllConnections();
  await file.close();
  await rm(folder, { recursive: true });
}

console.log(`${stop.signal.aborted ? "Stopped" : "Done"}: ${read} events read, ${saved} saved`);
