// The names that people know from other libraries, read from the "Coming from" guides.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Slugger from "github-slugger";
import { namespaces } from "../../scripts/namespaces.js";
import { ROOT } from "../paths.js";

const OUR_CALL = `(${namespaces.join("|")})\\.(\\w+)\\((["[\\d].*)\\)`;
const ONE_CALL = new RegExp(`^(?:${OUR_CALL}|\\[\\.\\.\\.${OUR_CALL}\\]);\\s*$`);

/** A note such as "Of `set.difference(a, b)`" says that our function is only one of the steps. */
const ONE_STEP_OF_SEVERAL = /^\s*(Of|After|Then) `|^\s*(Apply|Call|Use) it (to|on|after) `/;

const codeIn = (cell) => [...cell.matchAll(/`([^`]+)`/g)].map(([, code]) => code);

/**
 * A record for each name in each row or recipe:
 * - `name`, and the `libraries` that have it;
 * - the `guide`, the `line` in it from 0, and the `anchor` that the site gives that line;
 * - `ours`, such as `set.distinct`, if one entry of the reference does the whole job.
 */
export const knownNames = readdirSync(join(ROOT, "docs"))
  .filter((file) => file.startsWith("from-"))
  .flatMap((file) => {
    const guide = `docs/${file}`;
    const text = readFileSync(join(ROOT, guide), "utf8");
    const slugger = new Slugger();
    const recipes = file === "from-more-itertools.md" ? inRecipes(text) : [];
    return [...inTables(text), ...recipes].flatMap((row) => {
      const known = row.names.filter(({ name }) => name);
      if (known.length === 0) return [];
      const anchor = slugger.slug(`for-${known[0].name}`);
      return known.map((each) => ({ ...each, guide, line: row.line, anchor }));
    });
  });

function lineAt(text, index) {
  return text.slice(0, index).split("\n").length - 1;
}

function inTables(guide) {
  return [...guide.matchAll(/(^\|.*\n)+/gm)].flatMap(({ 0: table, index }) => {
    const [heads, , ...rows] = table
      .trim()
      .split("\n")
      .map((line) => line.split(/(?<!\\)\|/).slice(1, -1));
    const readRow = { "You know": inLinkRow, Python: inCallRow }[heads[0].trim()];
    if (!readRow) return [];
    const section = guide
      .slice(0, index)
      .match(/(?<=^#+ ).*/gm)
      .at(-1);
    const firstLine = lineAt(guide, index) + 2;
    return rows.map((row, at) => ({ line: firstLine + at, names: readRow(row, section) }));
  });
}

/** | `uniq`, `uniqBy` | lodash | [`set.distinct`](reference/set.md#distinct) | method | note | */
function inLinkRow([theirs, from, link, ...rest]) {
  const [, name, page] = /\[`(?:\w+\.)?(\w+)`\]\(reference\/(\w+)/.exec(link) ?? [];
  const [method] = codeIn(rest[0]);
  const entry = page ? `${page}.${name}` : method && `Stream.${method}`;
  const ours = ONE_STEP_OF_SEVERAL.test(rest.at(-1)) ? undefined : entry;
  const libraries = from.trim().split(", ");
  return codeIn(theirs).map((code) => ({ name: calledName(code), libraries, ours }));
}

/** | `min(data)`, `max(data)` | `reduce.toMin(data)`, `toMax(data)` | */
function inCallRow([theirs, calls], section) {
  let page = "root";
  const entries = codeIn(calls).map((code) => {
    const [, namespace, name] = /^(?:new )?(?:(\w+)\.)?(\w*)/.exec(code);
    page = namespace ?? page;
    return `${page}.${name}`;
  });
  const libraries = /^itertools/.test(section) ? ["itertools", "Python"] : ["Python"];
  return codeIn(theirs).map((code, at) => ({
    name: calledName(code),
    libraries,
    ours: entries[at] ?? entries[0],
  }));
}

/** A comment with their call, then our code. Only a recipe of one call names a function. */
function inRecipes(guide) {
  const recipes = guide.matchAll(/^\/\/ (?<call>[\w.]+\(.*)\n(?<code>[^]*?)\/\/ (?:=>|throws)/gm);
  return [...recipes].map(({ groups: { call, code }, index }) => {
    const [namespace, name, args] = ONE_CALL.exec(code)?.slice(1).filter(Boolean) ?? [];
    const addsCode = /\w\(/.test(args) || (/=>/.test(args) && !call.includes("lambda"));
    // In `list(take(2, data))`, either name may be the subject.
    const called = call.replace(/ +#.*/, "").match(/^[\w.]+(?=\()|(?<=^[\w.]+\()\w+(?=\()/g);
    const ours = name && !addsCode && called.length === 1 ? `${namespace}.${name}` : undefined;
    const names = called.map((name) => ({ name, libraries: ["more-itertools"], ours }));
    return { line: lineAt(guide, index), names };
  });
}

/** `heapq.merge` of `heapq.merge(a, b)`, and `most_common` of `Counter(data).most_common(n)`. */
function calledName(code) {
  return /^(?:new |.*\)\.)?([\w.-]+)(?=\(|$)/.exec(code)?.[1];
}
