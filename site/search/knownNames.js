// The names that people know from other libraries, read from the "Coming from" guides.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { namespaces } from "../../scripts/namespaces.js";
import { ROOT } from "../paths.js";

const OUR_CALL = new RegExp(`\\b(${namespaces.join("|")})\\.(\\w+)\\((?=(.))`, "g");

const placeOf = (page, name) => `${page}.md#${name.toLowerCase()}`;
const codeIn = (cell) => [...cell.matchAll(/`([^`]+)`/g)].map(([, code]) => code);

/** Maps a place in the reference, such as `set.md#distinct`, to the names that it is known by. */
export function knownNames() {
  const guides = readdirSync(join(ROOT, "docs"))
    .filter((name) => name.startsWith("from-"))
    .map((name) => readFileSync(join(ROOT, "docs", name), "utf8"));
  const names = new Map();
  for (const [name, place] of [...guides.flatMap(inTables), ...guides.flatMap(inRecipes)]) {
    if (name && place) names.set(place, new Set(names.get(place)).add(name));
  }
  return names;
}

function inTables(guide) {
  return (guide.match(/(^\|.*\n)+/gm) ?? []).flatMap((table) => {
    const [heads, , ...rows] = table
      .trim()
      .split("\n")
      .map((line) => line.split(/(?<!\\)\|/).slice(1, -1));
    const readRow = { "You know": inLinkRow, Python: inCallRow }[heads[0].trim()];
    return readRow ? rows.flatMap(readRow) : [];
  });
}

/** | `uniq`, `uniqBy` | lodash | [`set.distinct`](reference/set.md#distinct) | method | */
function inLinkRow([theirs, , ours, method = ""]) {
  const [methodName] = codeIn(method);
  const place =
    /\(reference\/(.+?)\)/.exec(ours)?.[1] ?? (methodName && placeOf("Stream", methodName));
  return codeIn(theirs).map((code) => [calledName(code), place]);
}

/** | `min(data)`, `max(data)` | `reduce.toMin(data)`, `toMax(data)` | */
function inCallRow([theirs, ours]) {
  let page = "root";
  const places = codeIn(ours).map((code) => {
    const [, namespace, name] = /^(?:new )?(?:(\w+)\.)?(\w*)/.exec(code);
    page = namespace ?? page;
    return placeOf(page, name);
  });
  return codeIn(theirs).map((code, at) => [calledName(code), places[at] ?? places[0]]);
}

/** A comment with their call, then our code. Only a recipe of one function names that function. */
function inRecipes(guide) {
  const recipes = guide.matchAll(/^\/\/ ([\w.]+)\((?!\w+\().*\n([^]*?)\/\/ =>/gm);
  return [...recipes].flatMap(([, name, code]) => {
    const [call, ...others] = code.matchAll(OUR_CALL);
    // An input that is no literal has been made by an earlier step.
    const isWhole = call && others.length === 0 && /["[\d]/.test(call[3]);
    return isWhole ? [[name, placeOf(call[1], call[2])]] : [];
  });
}

/** `heapq.merge` of `heapq.merge(a, b)`, and `most_common` of `Counter(data).most_common(n)`. */
const calledName = (code) => /^(?:new |.*\)\.)?([\w.-]+)(?=\(|$)/.exec(code)?.[1];
