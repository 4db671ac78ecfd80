// Tries the package as its users get it: installed in a folder outside the checkout.
// Needs `npm --prefix scripts/runtimes ci`, and Chromium on PATH.
import assert from "node:assert/strict";
import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { testDeclarations } from "./declarations.js";
import { run } from "./run.js";
import { testRuntimes } from "./runtimes.js";
import { testSizes } from "./sizes.js";

const scratch = mkdtempSync(join(tmpdir(), "iterwise-package-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

function consumerOf(name, specifier) {
  const folder = join(scratch, name);
  cpSync("scripts/package/consumer", folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  run("npm", ["install", "--no-audit", "--no-fund", specifier], folder);
  return folder;
}

function assertLoads(folder) {
  for (const file of ["import.mjs", "require.cjs"]) {
    assert.equal(run(process.execPath, [file], folder), "1a 2b 1a 2b ", file);
  }
}

run("npm", ["pack", "--pack-destination", scratch]);
const tarball = join(scratch, readdirSync(scratch)[0]);
const consumer = consumerOf("tarball", tarball);

test("publint finds nothing", () => void run("npx", ["publint", "run", "--strict", tarball]));
test("attw finds nothing", () => void run("npx", ["attw", tarball]));
test("import and require work from the tarball", () => assertLoads(consumer));
test("import and require work from a git URL of the last commit", () => {
  assertLoads(consumerOf("git", `git+${pathToFileURL(process.cwd())}`));
});
testRuntimes(consumer);
testDeclarations(consumer);
testSizes(consumer);
