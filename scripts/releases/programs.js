// Runs the programs of test/releases/ on today's build and on each release.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { test } from "node:test";
import { inspect, promisify } from "node:util";
import { programs } from "../../test/releases/programs.js";
import { isInChangelog, released, today, versionsFrom } from "./builds.js";

async function resultOf(folder, index) {
  const args = ["--expose-gc", "scripts/releases/runProgram.js", folder, `${index}`];
  return (await promisify(execFile)(process.execPath, args, { maxBuffer: 2 ** 26 })).stdout;
}

for (const [index, program] of programs.entries()) {
  test(program.title, async () => {
    const { since, differs = {} } = program;
    const versions = versionsFrom(since);
    const folders = [today, ...versions.map((version) => released.get(version))];
    const [result, ...earlier] = await Promise.all(folders.map((each) => resultOf(each, index)));
    if ("gives" in program) assert.equal(result, inspect(program.gives, { depth: null }));
    else assert.match(result, /^\[/);

    for (const [at, version] of versions.entries()) {
      const old = earlier[at];
      const row = differs[version];
      if (row === undefined) {
        assert.deepEqual(result.split("\n"), old.split("\n"), `It differs from ${version}: ${old}`);
      } else {
        assert.notEqual(result, old, `It is said to differ from ${version}, but does not`);
        assert.ok(isInChangelog(row, version), `The changelog has no row since ${version}: ${row}`);
      }
    }
  });
}
