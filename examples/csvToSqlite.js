// Copies a gzipped CSV file into a SQLite table, in batches and in one transaction: all rows or none.
// It needs a driver:  npm install --no-save better-sqlite3@12
// Usage: node examples/csvToSqlite.js [file.csv.gz [database [time limit in ms]]]
// Without a file it copies sample data twice, the second time with too little time.
import { createReadStream } from "node:fs";
import { Readable } from "node:stream";
import { createGunzip, gzipSync } from "node:zlib";
import Database from "better-sqlite3";
import { parse } from "csv-parse";
import { AsyncStream, Stream } from "iterwise";

const [path, databasePath = ":memory:", limit = "60000"] = process.argv.slice(2);
const database = new Database(databasePath);

const quoted = (name) => `"${name.replaceAll('"', '""')}"`;

function prepareInsert(header) {
  const columns = header.map(quoted).join(", ");
  database.exec(`create table if not exists records (${columns})`);
  return database.prepare(`insert into records (${columns}) values (${header.map(() => "?")})`);
}

function copy(gzipped, totalMs) {
  let insert;
  function save(rows) {
    insert ??= prepareInsert(rows.shift());
    for (const row of rows) insert.run(row);
    return rows.length;
  }

  database.exec("begin");
  // This driver is synchronous, so no insert can be under way when `finalize` runs. With an async
  // one, give `finalize` a `graceMs`, as the recipe "Commit or roll back" does.
  return new Promise((resolve, reject) => {
    let count = 0;
    AsyncStream.of(gzipped)
      .through(createGunzip())
      .through(parse({ bom: true, skip_empty_lines: true }))
      .chunkwise(1000)
      .peek((rows) => (count += save(rows)))
      .timeout({ totalMs })
      .finalize(({ outcome, error }) => {
        database.exec(outcome === "end" ? "commit" : "rollback");
        if (outcome === "end") resolve(count);
        else reject(error);
      })
      .toCount()
      // A time-out rejects ahead of the rollback, which is then reported above.
      .catch((error) => error.name === "TimeoutError" || reject(error));
  });
}

async function report(gzipped, totalMs) {
  try {
    console.log(`Committed ${await copy(gzipped, totalMs)} rows.`);
    return true;
  } catch (error) {
    console.log(`Rolled back: ${error.message}`);
    return false;
  }
}

if (path) {
  process.exitCode = (await report(createReadStream(path), Number(limit))) ? 0 : 1;
} else {
  const rows = Stream.ofRange(100_000).map((n) => `${n},${n * n}\n`);
  const sample = gzipSync(rows.prependWith(["n,square\n"]).toJoined(""));
  for (const totalMs of [Number(limit), 20]) await report(Readable.from([sample]), totalMs);
  console.log(
    `The table has ${database.prepare("select count(*) from records").pluck().get()} rows.`,
  );
}
database.close();
