// Reads an access log of any size, gzipped or not, in one pass, and prints the commonest paths and
// the latency quantiles for each status. A line looks like this:
//
//   2026-03-01T12:00:00.000Z GET /cart?item=7 200 12.5ms
//
// Usage: node examples/accessLog.js [file] [encoding]. With no file, it makes a small log of its own.
import { open } from "node:fs/promises";
import { createGunzip, createGzip } from "node:zlib";
import { AsyncStream, collect, random, reduce, single } from "iterwise";

const LINE = /^\S+\s+[A-Z]+\s+(?<path>[^\s?]+)\S*\s+(?<status>\d{3})\s+(?<ms>\d+(\.\d+)?)ms$/;
const FRACTIONS = [0.5, 0.9, 0.99];

const [file, encoding] = process.argv.slice(2);

/** A collector has no state of its own, so this one serves every status. */
const figures = collect.all({
  requests: collect.count(),
  latencies: collect.quantiles(FRACTIONS, ({ ms }) => Number(ms)),
  paths: collect.groupBy(({ path }) => path, collect.count()),
});

try {
  const { byStatus, skipped } = await (
    file ? await bytesOf(file) : sampleLog().through(createGunzip())
  )
    .lines({ encoding })
    .reportProgress(showProgress, { intervalMs: 100 })
    .map((line) => line.trim())
    .filter(Boolean)
    .map((line) => LINE.exec(line)?.groups)
    .collect(
      collect.all({
        byStatus: collect.filtering(
          Boolean,
          collect.groupBy(({ status }) => status, figures),
        ),
        skipped: collect.filtering((request) => !request, collect.count()),
      }),
    );
  if (byStatus.size === 0) throw new Error("No line has the form: time method path status 12ms");
  printReport(byStatus);
  if (skipped > 0) console.log(`\nLines of another form, left out: ${skipped}`);
} catch (error) {
  clearProgress();
  console.error(`${file}: ${explain(error)}`);
  process.exitCode = 1;
}

/** Goes by the first two bytes, since a rotated log may have any name. */
async function bytesOf(path) {
  const handle = await open(path);
  const { buffer } = await handle.read(Buffer.alloc(2), 0, 2, 0);
  const bytes = AsyncStream.of(handle.createReadStream({ start: 0 }));
  return buffer[0] === 0x1f && buffer[1] === 0x8b ? bytes.through(createGunzip()) : bytes;
}

function explain({ code, message }) {
  if (code === "ENOENT") return "There is no such file.";
  const line = /line \d+(?=.*encoding)/.exec(message);
  return line
    ? `Cannot decode ${line}. Name the encoding after the file, such as windows-1252.`
    : message;
}

function sampleLog() {
  const rng = random.seeded(1);
  const skewed = (choices) => choices[Math.floor(rng() ** 3 * choices.length)];
  return AsyncStream.ofRange(20_000)
    .map((second) => {
      const status = skewed([200, 200, 200, 304, 404, 500]);
      const path = skewed(["/", "/search", "/cart", "/login", "/help"]);
      const ms = -Math.log(1 - rng()) * (status === 500 ? 400 : 20);
      return `${new Date(second * 1000).toISOString()} GET ${path} ${status} ${ms.toFixed(1)}ms\n`;
    })
    .chunkwise(1000)
    .map((lines) => lines.join(""))
    .through(createGzip());
}

function showProgress({ count, perSecond, done }) {
  clearProgress();
  if (process.stderr.isTTY && !done)
    process.stderr.write(`${count} lines, ${Math.round(perSecond)} a second`);
}

function clearProgress() {
  if (process.stderr.isTTY) process.stderr.write("\r\x1b[K");
}

function printReport(byStatus) {
  const printRow = (cells, paths) =>
    console.log(`${cells.map((cell) => `${cell}`.padStart(9)).join("")}  ${paths}`);
  printRow(
    ["status", "requests", ...FRACTIONS.map((each) => `p${each * 100} ms`)],
    "commonest paths",
  );
  for (const [status, { requests, latencies, paths }] of single.sortBy(
    byStatus,
    ([status]) => status,
  )) {
    const commonest = reduce.toLargest(paths, 3, ([, count]) => count);
    printRow(
      [status, requests, ...latencies.map((ms) => ms.toFixed(1))],
      commonest.map(([path, count]) => `${path} (${count})`).join(", "),
    );
  }
}
