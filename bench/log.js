import { appendFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const LINES_PER_BLOCK = 10_000;
const paths = new Map();

/** The path of a log with `count` lines of about 50 bytes, which lasts as long as this process. */
export function logOf(count) {
  if (!paths.has(count)) {
    const folder = mkdtempSync(join(tmpdir(), "iterwise-bench-"));
    process.on("exit", () => rmSync(folder, { recursive: true }));
    paths.set(count, join(folder, "access.log"));
    const block = Array.from({ length: LINES_PER_BLOCK }, (_, n) => lineOf(n)).join("");
    for (let written = 0; written < count; written += LINES_PER_BLOCK)
      appendFileSync(paths.get(count), block);
  }
  return paths.get(count);
}

/** One line in a hundred is not ASCII, which costs a decoder more. */
function lineOf(n) {
  const path = n % 100 === 0 ? "café" : "item";
  return `${new Date(n * 1000).toISOString()} GET /${path}/${n} 200 ${(n * 7919) % 503}ms\n`;
}
