// Stops a run on each kind of source in each way, and compares the outcome with each release's.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { test } from "node:test";
import { isDeepStrictEqual, promisify } from "node:util";
import { changes } from "../../test/releases/endingChanges.js";
import { isInChangelog, released, today, versions, versionsFrom } from "./builds.js";

/** The sources that the first release could not read. */
const SINCE = {
  "a duplex of a generator that stops reading": "0.2.0",
  "a stream of readable-stream 2": "0.3.0",
};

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
  const [current, ...others] = await Promise.all([today, ...released.values()].map(outcomesOn));
  t.diagnostic(`${current.length} situations`);
  for (const [index, version] of versions.entries()) {
    const earlier = others[index];
    await t.test(`differ from ${version} only as the changelog says`, () => {
      const differences = current.flatMap(({ situation, outcome }, at) =>
        Object.entries(versionsFrom(SINCE[situation.source]).includes(version) ? outcome : {})
          .map(([part, is]) => ({ situation, part, is, was: earlier[at].outcome[part] }))
          .filter(({ was, is }) => !isDeepStrictEqual(was, is)),
      );
      const listed = changes.filter(({ row }) => isInChangelog(row, version));
      const unlisted = differences.filter(
        (difference) => !listed.some(({ covers }) => covers(difference)),
      );
      // One example for each source and kind of difference.
      const kinds = new Map(
        unlisted.map((each) => [`${each.situation.source} ${each.part} ${each.is}`, each]),
      );
      const shown = [...kinds.values()];
      assert.ok(
        unlisted.length === 0,
        [`${unlisted.length} differences`, ...shown.map(describe)].join("\n"),
      );
    });
  }
});
