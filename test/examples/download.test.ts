import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { AsyncStream } from "../../src/index.js";
import { bundleExample } from "./bundle.js";

const folder = mkdtempSync(join(tmpdir(), "iterwise-"));
afterAll(() => rmSync(folder, { recursive: true }));

describe("examples/download.js", () => {
  const program = bundleExample("download", folder);

  async function download(count, onProgress?) {
    const scratch = mkdtempSync(join(folder, "scratch-"));
    const child = spawn(process.execPath, [program, count], {
      env: { ...process.env, TMPDIR: scratch },
    });
    child.stdout.once("data", () => onProgress?.(child));
    const [output, errors] = [child.stdout, child.stderr].map((out) =>
      AsyncStream.of(out).toJoined(""),
    );
    const [code] = await once(child, "close");
    return { code, output: await output, errors: await errors, left: readdirSync(scratch) };
  }

  test("downloads everything", async () => {
    const output = expect.stringMatching(/Done: 12 of 12 records/);
    expect(await download("12")).toEqual({ code: 0, output, errors: "", left: [] });
  });

  test("stops cleanly on Ctrl-C", async () => {
    const output = expect.stringMatching(/Stopped: \d+ of 100000 records/);
    expect(await download("100000", (child) => child.kill("SIGINT"))).toEqual({
      code: 130,
      output,
      errors: "",
      left: [],
    });
  });
});
