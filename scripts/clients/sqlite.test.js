import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import Database from "better-sqlite3";
import { buildSync } from "esbuild";
import { AsyncStream, Stream } from "../../dist/node/index.js";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "iterwise-sqlite-"));
after(() => rmSync(folder, { recursive: true }));

for (const Facade of [Stream, AsyncStream]) {
  test(`${Facade.name} frees the database of a mapped iterator behind a header`, async () => {
    const database = new Database(":memory:");
    const rows = database.prepare("values (1), (2)").pluck().iterate();
    assert.throws(() => database.exec("create table t (n)"), /busy/);
    assert.equal(await Facade.of(rows).map(String).prependWith(["n"]).toFirst(), "n");
    database.exec("create table t (n)");
  });
}

// Bundled to where it finds the driver.
const example = here("node_modules/.cache/csvToSqlite.mjs");
buildSync({
  entryPoints: [here("../../examples/csvToSqlite.js")],
  outfile: example,
  bundle: true,
  platform: "node",
  format: "esm",
  external: ["better-sqlite3"],
});

function copy(name, text, ...args) {
  const [file, path] = [join(folder, `${name}.csv.gz`), join(folder, "copies.db")];
  writeFileSync(file, gzipSync(text));
  const { status, stdout } = spawnSync(process.execPath, [example, file, path, ...args]);
  const count = new Database(path).prepare("select count(*) from records").pluck().get();
  return [status, `${stdout}`.trim(), count];
}

test("the example copies all rows or none", () => {
  const csv = (count) => `id,"full name"\n${'1,"Lovelace, Ada"\n'.repeat(count)}`;
  assert.deepEqual(copy("whole", csv(2500)), [0, "Committed 2500 rows.", 2500]);
  assert.deepEqual(copy("slow", csv(2_000_000), "200"), [
    1,
    "Rolled back: flow.timeout: the run took longer than 200 ms",
    2500,
  ]);
  const [status, message, count] = copy("ragged", `${csv(2500)}3\n`);
  assert.deepEqual([status, count], [1, 2500]);
  assert.match(message, /^Rolled back: .*line 2502/);
});

test("the example shows a commit and a rollback on its sample", () => {
  const { stdout } = spawnSync(process.execPath, [example], { encoding: "utf8" });
  assert.match(stdout, /^Committed 100000 rows\.\nRolled back: .*\nThe table has 100000 rows\.\n$/);
});
