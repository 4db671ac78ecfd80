import { createReadStream, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { PassThrough } from "node:stream";
import { nextTurn } from "../../harness/probe.js";

export const MIB = 2 ** 20;
export const failure = new Error("failure");
export const ignore = () => {};
export const objectPipe = () => new PassThrough({ objectMode: true });

/** Writes each item in a turn of its own, so that listeners see it before the next. */
export async function send(pipe, ...items) {
  for (const item of items) {
    pipe.write(item);
    await nextTurn();
  }
}

/** Unlike `once` of `node:events`, this does not listen for errors. */
export const eventOf = (emitter, event) => new Promise((resolve) => emitter.once(event, resolve));

export const numbered = (count) => Array.from({ length: count }, (_, n) => `line ${n}`);

/** An interface over a real file, which is read in small chunks. */
export function fileLines(count, options = {}) {
  const folder = mkdtempSync(join(tmpdir(), "iterwise-"));
  writeFileSync(join(folder, "lines"), numbered(count).join("\n"));
  const input = createReadStream(join(folder, "lines"), { highWaterMark: 4096, ...options });
  input.once("open", () => rmSync(folder, { recursive: true }));
  return { input, lines: createInterface({ input }) };
}

export function pipeLines() {
  const input = new PassThrough();
  return { input, lines: createInterface({ input }) };
}

/** Whether `promise` has settled after a few turns of the event loop. */
export async function isSettled(promise) {
  const settled = promise.then(
    () => true,
    () => true,
  );
  const turns = nextTurn().then(nextTurn).then(nextTurn);
  return Promise.race([settled, turns.then(() => false)]);
}
