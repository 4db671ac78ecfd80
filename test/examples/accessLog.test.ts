import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { bundleExample } from "./bundle.js";

const folder = mkdtempSync(join(tmpdir(), "iterwise-"));
afterAll(() => rmSync(folder, { recursive: true }));
const program = bundleExample("accessLog", folder);

const LOG = [
  "t GET /café?a=1 200 10ms",
  "t GET / 200 20ms",
  "",
  "junk",
  "t PUT /café 200 30ms",
  "t GET / 404 1.5ms",
].join("\r\n");

function run(content, ...rest) {
  if (content) writeFileSync(join(folder, "log"), content);
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [program, ...(content ? ["log"] : []), ...rest],
    { cwd: folder, encoding: "utf8" },
  );
  return { status, stdout: stdout.replace(/^ +| +(?= )/gm, ""), stderr };
}

test.each([
  ["plain", LOG],
  ["gzipped", gzipSync(LOG)],
  ["UTF-16", Buffer.from(`\uFEFF${LOG}`, "utf16le")],
  ["Windows", Buffer.from(LOG, "latin1"), "windows-1252"],
])("reports on a %s log", (_, ...args) => {
  const rows = [
    "status requests p50 ms p90 ms p99 ms commonest paths",
    "200 3 20.0 28.0 29.8 /café (2), / (1)",
    "404 1 1.5 1.5 1.5 / (1)",
    "",
    "Lines of another form, left out: 1",
    "",
  ];
  expect(run(...args)).toEqual({ status: 0, stdout: rows.join("\n"), stderr: "" });
});

test("makes a log of its own", () => {
  const counts = run().stdout.match(/(?<=^\d{3} )\d+/gm);
  expect(counts.reduce((sum, count) => sum + Number(count), 0)).toBe(20_000);
});

test.each([
  ["a missing file", [undefined, "nope"], /^nope: There is no such file/],
  ["an encoding that is not named", [Buffer.from(LOG, "latin1")], /line 1\. Name the encoding/],
  ["an unknown encoding", [LOG, "klingon"], /encoding must be/],
  ["a gzip file that is cut short", [gzipSync(LOG).subarray(0, 30)], /unexpected end/],
  ["a file that is no log", ["junk"], /No line has the form/],
])("says in one line what is wrong with %s", (_, args, message) => {
  const { status, stdout, stderr } = run(...args);
  expect([status, stdout, stderr.trim().split("\n")]).toEqual([
    1,
    "",
    [expect.stringMatching(message)],
  ]);
});
