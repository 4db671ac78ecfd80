// Writes docs/reference from the doc comments. With --check, fails if that would change anything.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { readProject } from "./project.js";
import { renderPages } from "./pages.js";

const FOLDER = "docs/reference";

const pages = await renderPages(await readProject());

if (process.argv.includes("--check")) {
  const present = existsSync(FOLDER) ? readdirSync(FOLDER) : [];
  const stale = [...new Set([...present, ...pages.keys()])].filter(
    (name) =>
      !present.includes(name) || readFileSync(`${FOLDER}/${name}`, "utf8") !== pages.get(name),
  );
  if (stale.length > 0) {
    console.error(`Out of date in ${FOLDER}: ${stale.join(", ")}. Run \`npm run docs\`.`);
    process.exitCode = 1;
  }
} else {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  for (const [name, text] of pages) writeFileSync(`${FOLDER}/${name}`, text);
}
