// Downloads records from a server of its own, politely, and saves them in batches.
// Usage: node examples/download.js [count]. Ctrl-C drops the requests, and saves what came.
import { once } from "node:events";
import { mkdtemp, open, rm } from "node:fs/promises";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { AsyncStream } from "iterwise";

const total = Number(process.argv[2] ?? 200);

const stop = new AbortController();
process.once("SIGINT", () => stop.abort());

const server = createServer((request, response) => {
  const id = Number(request.url.slice(1));
  const latency = setTimeout(
    () => response.end(JSON.stringify({ id, square: id * id })),
    5 + ((id * 37) % 60),
  );
  response.on("close", () => clearTimeout(latency));
});
await once(server.listen(0, "127.0.0.1"), "listening");

async function download(id, { signal }) {
  const response = await fetch(`http://127.0.0.1:${server.address().port}/${id}`, { signal });
  if (!response.ok) throw new Error(`Record ${id}: HTTP ${response.status}`);
  return response.json();
}

function showProgress({ count, perSecond, done }) {
  const line = `${count} of ${total} downloaded, ${Math.round(perSecond)} a second`;
  process.stdout.write(process.stdout.isTTY ? `\r${line}\x1b[K${done ? "\n" : ""}` : `${line}\n`);
}

const folder = await mkdtemp(join(tmpdir(), "iterwise-download-"));
const file = await open(join(folder, "records.jsonl"), "w");
let [saved, writes] = [0, 0];

async function save(records) {
  await file.appendFile(records.map((record) => `${JSON.stringify(record)}\n`).join(""));
  saved += records.length;
  writes++;
}

try {
  // An abort is an error like any other to `chunkwiseTimed`, so the part batch is saved first.
  await AsyncStream.ofRange(0, total)
    .throttle({ count: 30, intervalMs: 200 })
    .mapConcurrent(download, { concurrency: 8, signal: stop.signal })
    .timeout({ idleMs: 10_000 })
    .reportProgress(showProgress, { intervalMs: 250 })
    .chunkwiseTimed(50, 400)
    .forEach(save);
} catch (error) {
  if (error !== stop.signal.reason) throw error;
  process.exitCode = 130;
} finally {
  server.close().closeAllConnections();
  await file.close();
  await rm(folder, { recursive: true });
}

const outcome = process.exitCode ? "Stopped" : "Done";
console.log(`${outcome}: ${saved} of ${total} records saved, in ${writes} writes`);
