import { readFileSync } from "node:fs";

const text = readFileSync(new URL("everydayWords.txt", import.meta.url), "utf8");

/** Maps an entry of the reference, such as `set.distinct`, to the phrases for its job. */
export const everydayWords = new Map(
  [...text.matchAll(/^(\w+\.\w+): (.+)/gm)].map(([, entry, list]) => [entry, list.split(", ")]),
);
