// Gathers the Markdown of the site in one folder, from which VitePress builds.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { STAGED } from "../paths.js";
import { addPictures } from "../pictures/pages.js";
import { counterparts } from "../playground/counterparts.js";
import { redrawChart } from "./chart.js";
import { crawl } from "./crawl.js";

const files = crawl();
await addPictures(files);
redrawChart(files);
files.set("counterparts.json", JSON.stringify(counterparts()));

rmSync(STAGED, { recursive: true, force: true });
for (const [path, contents] of files) {
  mkdirSync(dirname(join(STAGED, path)), { recursive: true });
  writeFileSync(join(STAGED, path), contents);
}
