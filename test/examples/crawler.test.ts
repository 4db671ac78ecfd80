import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { bundleExample } from "./bundle.js";

const folder = mkdtempSync(join(tmpdir(), "iterwise-"));
afterAll(() => rmSync(folder, { recursive: true }));

test("examples/crawler.js fetches each page once, four at a time, and outlives a failure", () => {
  const program = bundleExample("crawler", folder);
  const { status, stdout, stderr } = spawnSync(process.execPath, [program, "80"], {
    encoding: "utf8",
  });
  expect({ status, stderr, lines: stdout.trimEnd().split("\n") }).toEqual({
    status: 0,
    stderr: "",
    lines: [
      "/broken failed: HTTP 500",
      "Crawled 80 pages",
      "The server saw 81 requests for 81 URLs, up to 4 at once",
    ],
  });
});
