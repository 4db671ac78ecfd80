// Runs users' programs on today's build and on each release, packed from the repository's history.
// A result may differ from a release's only where a row of the changelog says so.
import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { test } from "node:test";
import { inspect } from "node:util";
import { programs } from "../../test/releases/programs.js";
import { run } from "../package/run.js";

/** Oldest first. */
const RELEASES = { "0.1.0": "c3f3e00", "0.2.0": "641428b" };
const versions = Object.keys(RELEASES);

const scratch = mkdtempSync(join(tmpdir(), "iterwise-releases-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

function checkOut(version) {
  const folder = join(scratch, `source-${version}`);
  mkdirSync(folder);
  run("git", ["archive", "--output", `${folder}.tar`, RELEASES[version]]);
  run("tar", ["-xf", `${folder}.tar`], folder);
  symlinkSync(resolve("node_modules"), join(folder, "node_modules"));
  return folder;
}

function install(name, source) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  run("npm", ["pack", "--pack-destination", folder], source);
  const [tarball] = readdirSync(folder);
  run("npm", ["install", "--prefix", ".", "--no-audit", "--no-fund", `./${tarball}`], folder);
  return folder;
}

const today = install("today", ".");
const released = new Map(versions.map((version) => [version, install(version, checkOut(version))]));

const resultOf = (folder, index) =>
  run(process.execPath, ["--expose-gc", "scripts/releases/runProgram.js", folder, `${index}`]);

function rowsSince(version) {
  const [later] = readFileSync("CHANGELOG.md", "utf8").split(`\n## ${version}\n`);
  return later.split("\n").filter((line) => line.startsWith("|"));
}

for (const [index, program] of programs.entries()) {
  test(program.title, () => {
    const { since = versions[0], differs = {} } = program;
    const result = resultOf(today, index);
    if ("gives" in program) assert.equal(result, inspect(program.gives, { depth: null }));
    else assert.match(result, /^\[/);

    for (const version of versions.slice(versions.indexOf(since))) {
      const old = resultOf(released.get(version), index);
      const row = differs[version];
      if (row === undefined) {
        assert.deepEqual(result.split("\n"), old.split("\n"), `It differs from ${version}: ${old}`);
      } else {
        assert.notEqual(result, old, `It is said to differ from ${version}, but does not`);
        const isTold = rowsSince(version).some((line) => line.includes(row));
        assert.ok(isTold, `The changelog has no row since ${version} with: ${row}`);
      }
    }
  });
}
