// Tries the package as its users get it: installed in a folder outside the checkout.
// Needs `npm --prefix scripts/runtimes ci`, and `chromium` and `firefox-esr` on PATH.
import assert from "node:assert/strict";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { testAutoImport } from "./autoImport.js";
import { testDeclarations } from "./declarations.js";
import { makeConsumer, testInstalls } from "./installs.js";
import { run } from "./run.js";
import { testRuntimes } from "./runtimes.js";
import { testSizes } from "./sizes.js";
import { testSteps } from "./steps.js";

const scratch = mkdtempSync(join(tmpdir(), "iterwise-package-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

run("npm", ["pack", "--pack-destination", scratch]);
const tarball = join(scratch, readdirSync(scratch)[0]);
const consumer = makeConsumer(join(scratch, "consumer"));
run("npm", ["install", "--no-audit", "--no-fund", tarball], consumer);

test("publint finds nothing", () => void run("npx", ["publint", "run", "--strict", tarball]));
test("attw finds nothing", () => void run("npx", ["attw", tarball]));
testInstalls(scratch, tarball);
test("the README's first example runs in an empty folder", () => {
  const folder = join(scratch, "empty");
  mkdirSync(folder);
  run("npm", ["install", "--prefix", ".", "--no-audit", "--no-fund", tarball], folder);
  const readme = readFileSync(join(folder, "node_modules/iterwise/README.md"), "utf8");
  writeFileSync(join(folder, "try.mjs"), /```ts\n([^]*?)```/.exec(readme)[1]);
  assert.deepEqual(run(process.execPath, ["try.mjs"], folder).trimEnd().split("\n"), [
    "Ada is 36",
    "Alan is 41",
    "[ [ 'a', 'b' ], [ 'a', 'c' ], [ 'b', 'c' ] ]",
    "[ [ 1, 4 ], [ 9, 16 ] ]",
    "[ 'user 0', 'user 1', 'user 2' ]",
  ]);
});
test("the links of the installed README and manual lead to files", () => {
  const root = join(consumer, "node_modules/iterwise");
  const pages = readdirSync(root, { recursive: true }).filter((path) => path.endsWith(".md"));
  const targets = pages.flatMap((page) => {
    const links =
      readFileSync(join(root, page), "utf8")
        .replace(/```[^]*?```|`[^`\n]*`/g, "")
        .match(/(?<=\]\()(?!\w+:|#)[^)#]+/g) ?? [];
    return links.map((link) => join(root, dirname(page), link));
  });
  assert.ok(targets.includes(join(root, "docs/guarantees.md")));
  assert.deepEqual(
    targets.filter((target) => !existsSync(target)),
    [],
  );
});
testRuntimes(consumer);
testDeclarations(consumer);
testAutoImport(consumer);
testSizes(consumer);
testSteps(consumer);
