import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { AsyncStream, Stream } from "../../src/index.js";
import { bundleExample } from "./bundle.js";

const folder = mkdtempSync(join(tmpdir(), "iterwise-"));
afterAll(() => rmSync(folder, { recursive: true }));

const ascending = (numbers) => numbers.toSorted((a, b) => a - b);

describe("examples/consumer.js", () => {
  const program = bundleExample("consumer", folder);

  /** Runs it, and checks that the file holds just the events that were read, in order for each account. */
  async function consume(count, onProgress?) {
    const path = join(folder, `${count}.ndjson`);
    const child = spawn(process.execPath, [program, count, path]);
    child.stdout.once("data", () => onProgress?.(child));
    const [[code], output, errors] = await Promise.all([
      once(child, "close"),
      AsyncStream.of(child.stdout).toText(),
      AsyncStream.of(child.stderr).toText(),
    ]);
    expect(errors).toBe("");

    const read = Number(output.match(/(\d+) events read/)[1]);
    const events = Stream.of([readFileSync(path)])
      .lines()
      .map((line) => JSON.parse(line));
    const ids = events.map(({ id }) => id).toArray();
    expect(ascending(ids)).toEqual([...Array(read).keys()]);
    expect(ids).not.toEqual(ascending(ids)); // The saves overlapped.
    for (const [, group] of events.groupBy(({ account }) => account)) {
      const inAccount = group.map(({ id }) => id);
      expect(inAccount).toEqual(ascending(inAccount));
    }
    return { code, output };
  }

  test("saves every event", async () => {
    const output = expect.stringMatching(/Done: 150 events read, 150 saved/);
    expect(await consume("150")).toEqual({ code: 0, output });
  });

  test("saves every event that was read before Ctrl-C", async () => {
    const output = expect.stringMatching(/with [1-9]\d* events still to save[^]*Stopped/);
    expect(await consume("1000000", (child) => child.kill("SIGINT"))).toEqual({
      code: 130,
      output,
    });
  });
});
