import { readFileSync } from "node:fs";

const { exports } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));

/** Each has a folder in src/ and a subpath in package.json. The subpaths `pipe` and `types` are not in the root. */
export const namespaces = Object.keys(exports).flatMap(
  (path) => path.match(/(?<=^\.\/)(?!pipe$|types$)\w+$/) ?? [],
);
