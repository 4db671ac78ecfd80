// Writes docs/reference from the doc comments. With --check, fails if that would change anything.
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROOT } from "../paths.js";
import { generate } from "./generate.js";

const committed = join(ROOT, "docs/reference");
const fresh = mkdtempSync(join(tmpdir(), "iterwise-reference-"));
process.on("exit", () => rmSync(fresh, { recursive: true, force: true }));

await generate(fresh);

if (process.argv.includes("--check")) {
  const read = (path) => existsSync(path) && readFileSync(path, "utf8");
  const names = new Set([committed, fresh].filter(existsSync).flatMap((path) => readdirSync(path)));
  const stale = [...names].filter(
    (name) => read(join(committed, name)) !== read(join(fresh, name)),
  );
  if (stale.length > 0) {
    console.error(`Out of date in docs/reference: ${stale.join(", ")}. Run \`npm run docs\`.`);
    process.exitCode = 1;
  }
} else {
  rmSync(committed, { recursive: true, force: true });
  cpSync(fresh, committed, { recursive: true });
}
