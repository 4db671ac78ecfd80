import { ReflectionKind } from "typedoc";
import { purposeOf } from "./comments.js";
import { argumentsOf, entriesOf } from "./entries.js";
import { hasPage, linkTo } from "./layout.js";
import { inline, join, table } from "./markdown.js";
import { sectionOf } from "./sections.js";
import { streamPage } from "./streamPage.js";
import { supportingTypes } from "./supportingTypes.js";

const NOTICE = "<!-- Generated from the doc comments in src/ by `npm run docs`. -->";

const PURPOSES = {
  multi: "Several inputs at once: zips, chains, merges and joins.",
  single:
    "One input, lazily: mapping, selecting, chunking, sorting, lines, trees and error handling.",
  infinite: "Sources that need not end: counts, cycles, repeats and unfolds.",
  math: "Ranges and running arithmetic.",
  reduce: "One value from a source: folds, searches, statistics, text and top-k.",
  set: "Distinct items and multiset operations.",
  combinatorics: "Products, permutations, combinations and partitions, with jumps by rank.",
  summary: "Yes-or-no questions about sources.",
  transform: "Into arrays, sets, maps and objects; branching, caching and look-ahead.",
  random: "Random values, shuffles and samples, repeatable from a seed.",
  collect: "Reusable folds that give several results, or results by group, in one pass.",
  flow: "Concurrency, time and cancellation. Async only.",
  Stream: "The operations as chained methods.",
  AsyncStream: "The async operations as chained methods, with those of `flow`.",
  root: "Pipes, order and equality, `ValueMap` and `ValueSet`, errors and types.",
};

/** The text of every page, by file name. */
export async function renderPages({ project, written }) {
  const owners = project.children.filter(hasPage);
  const unlisted = owners.find(({ name }) => !PURPOSES[name]);
  if (unlisted) throw new Error(`Add ${unlisted.name} to PURPOSES in scripts/reference/pages.js`);
  const pages = new Map([["README.md", renderIndex()]]);
  for (const name of Object.keys(PURPOSES)) {
    pages.set(`${name}.md`, await renderPage(name, project, written));
  }
  return pages;
}

function renderIndex() {
  const rows = Object.entries(PURPOSES).map(([name, purpose]) => [
    `[${name}](${name}.md)`,
    purpose,
  ]);
  const about =
    "A function whose name ends in `Async` is the twin of the one without. What all operations " +
    "have in common is in [Guarantees and limits](../guarantees.md).";
  return `${join(NOTICE, "# Reference", table(["Page", "Contents"], rows), about)}\n`;
}

async function renderPage(name, project, written) {
  const owner = name === "root" ? project : project.getChildByName([name]);
  const bodyOf = owner.kindOf(ReflectionKind.Class) ? streamPage : namespacePage;
  const page = join(
    NOTICE,
    `# ${name}`,
    `${PURPOSES[name]} [All pages](README.md).`,
    await bodyOf(owner, written),
  );
  return `${page.replaceAll(`](${name}.md#`, "](#")}\n`;
}

async function namespacePage(owner, written) {
  const entries = entriesOf(owner, written);
  const rows = entries.map((entry) => [
    linkTo(entry.member),
    inline(argumentsOf(entry)),
    purposeOf(entry.comment),
  ]);
  return [
    table(["Name", "Arguments", "Purpose"], rows),
    await Promise.all(entries.map((entry) => sectionOf(entry))),
    await supportingTypes(entries, owner.project),
  ];
}
