import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test as nodeTest } from "node:test";

/** A test that fails, rather than waits, if it hangs. */
export const test = (title, body) => nodeTest(title, { timeout: 20_000 }, body);

const folder = mkdtempSync(join(tmpdir(), "iterwise-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

export const MISSING = join(folder, "missing");
export const failure = new Error("failure");

export function fileOf(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

/** Starts a loopback server for the time of a test, and returns its address. */
export async function serve(context, handler) {
  const server = createServer(handler).listen(0, "127.0.0.1");
  context.after(() => server.close().closeAllConnections());
  await once(server, "listening");
  return `http://127.0.0.1:${server.address().port}`;
}

/** Unlike `once`, this does not listen for errors, which would hide a crash. */
export const closingOf = (emitter) => new Promise((resolve) => emitter.once("close", resolve));

export function compute(ms) {
  const end = performance.now() + ms;
  while (performance.now() < end);
}
