// Runs the programs of test/releases/ on today's build and on each release.
import assert from "node:assert/strict";
import { test } from "node:test";
import { inspect } from "node:util";
import { programs } from "../../test/releases/programs.js";
import { run } from "../package/run.js";
import { isInChangelog, released, today, versionsFrom } from "./builds.js";

const resultOf = (folder, index) =>
  run(process.execPath, ["--expose-gc", "scripts/releases/runProgram.js", folder, `${index}`]);

for (const [index, program] of programs.entries()) {
  test(program.title, () => {
    const { since, differs = {} } = program;
    const result = resultOf(today, index);
    if ("gives" in program) assert.equal(result, inspect(program.gives, { depth: null }));
    else assert.match(result, /^\[/);

    for (const version of versionsFrom(since)) {
      const old = resultOf(released.get(version), index);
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
