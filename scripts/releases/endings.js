// Stops a run on each kind of source in each way, and compares the outcome with each release's.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { test } from "node:test";
import { isDeepStrictEqual, promisify } from "node:util";
import { changes } from "../../test/releases/endingChanges.js";
import { isInChangelog, released, today, versions } from "./builds.js";

const EXAMPLES_SHOWN = 8;

async function outcomesOn(folder) {
  const runs = ["real", "fake"].map((timers) =>
    promisify(execFile)(process.execPath, ["scripts/releases/endings/run.js", folder, timers], {
      maxBuffer: 2 ** 26,
    }),
  );
  return (await Promise.all(runs)).flatMap(({ stdout }) => JSON.parse(stdout));
}

function describe({ situation, part, was, is }) {
  return `${Object.values(situation).join(", ")}: ${part} was ${was}, and is ${is}`;
}

test("endings", async (t) => {
  const current = await outcomesOn(today);
  t.diagnostic(`${current.length} situations`);
  for (const version of versions) {
    const earlier = await outcomesOn(released.get(version));
    await t.test(`differ from ${version} only as the changelog says`, () => {
      const differences = current.flatMap(({ situation, ...outcome }, at) =>
        Object.entries(outcome)
          .map(([part, is]) => ({ situation, part, is, was: earlier[at][part] }))
          .filter(({ was, is }) => !isDeepStrictEqual(was, is)),
      );
      const listed = changes.filter(({ row }) => isInChangelog(row, version));
      const unlisted = differences.filter(
        (difference) => !listed.some(({ covers }) => covers(difference)),
      );
      const shown = process.env.SHOW_ALL ? unlisted : unlisted.slice(0, EXAMPLES_SHOWN);
      assert.ok(
        unlisted.length === 0,
        [`${unlisted.length} differences`, ...shown.map(describe)].join("\n"),
      );
    });
  }
});
