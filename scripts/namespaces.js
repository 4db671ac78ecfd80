import { readFileSync } from "node:fs";

const { exports } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));

/** Each has a folder in src/ and a subpath in package.json. The subpath `types` has no code. */
export const namespaces = Object.keys(exports).flatMap(
  (path) => path.match(/(?<=^\.\/)(?!types$)\w+$/) ?? [],
);
