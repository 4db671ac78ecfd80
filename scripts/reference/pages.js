import { format } from "prettier";
import { ReflectionKind } from "typedoc";

const NOTICE = "<!-- Generated from the doc comments in src/ by `npm run docs`. -->";

const PURPOSES = {
  multi: "Several inputs at once: zips, chains, merges and joins.",
  single: "One input, lazily: mapping, selecting, chunking, sorting and error handling.",
  infinite: "Sources without an end.",
  math: "Ranges and running arithmetic.",
  reduce: "One value from a source: folds, searches and top-k.",
  set: "Distinct items and multiset operations.",
  combinatorics: "Products, permutations, combinations and partitions, with jumps by rank.",
  summary: "Yes-or-no questions about sources.",
  transform: "Into arrays, sets, maps and objects; branching and look-ahead.",
  random: "Random values, shuffles and samples, repeatable from a seed.",
  collect: "Reusable folds that give several results, or results by group, in one pass.",
  flow: "Concurrency, time and cancellation. Async only.",
  Stream: "The operations as chained methods.",
  AsyncStream: "The async operations as chained methods.",
  root: "Pipes, errors and types.",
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

const hasPage = (reflection) =>
  reflection.kindOf(ReflectionKind.Namespace) || /^(Async)?Stream$/.test(reflection.name);
const join = (...blocks) => blocks.flat().filter(Boolean).join("\n\n");
const fence = (code) => `\`\`\`ts\n${code.trim()}\n\`\`\``;
const tidy = (code) => format(code, { parser: "typescript", printWidth: 100 });

function table(heads, rows) {
  const line = (cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return [heads, heads.map(() => "---"), ...rows].map(line).join("\n");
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
  const owner = project.getChildByName([name]);
  const isClass = owner?.kindOf(ReflectionKind.Class);
  const members = (owner?.children ?? project.children.filter((child) => !hasPage(child)))
    .filter((member) => /^\w+$/.test(member.name) && !member.kindOf(ReflectionKind.Constructor))
    .sort(inReadingOrder);
  const entries = members.map((member) => entryOf(member, written));
  const page = join(
    NOTICE,
    `# ${name}`,
    `${PURPOSES[name]} [All pages](README.md).`,
    table(["Name", "Arguments", "Purpose"], entries.map(rowOf)),
    isClass && ["## Overview", prose(owner.comment)],
    await Promise.all(entries.map(sectionOf)),
    // A method's types are shown beside the function that it links to.
    !isClass && (await supportingTypes(entries, project)),
  );
  return `${page.replaceAll(`](${name}.md#`, "](#")}\n`;
}

/** Static methods first and types last. Otherwise by name, with each twin after its function. */
function inReadingOrder(a, b) {
  const keyOf = (member) => {
    const rank = member.flags.isStatic
      ? 0
      : member.kindOf(ReflectionKind.Interface | ReflectionKind.TypeAlias)
        ? 2
        : 1;
    return `${rank}${member.name.replace(/Async$/, " ").toLowerCase()}`;
  };
  return keyOf(a) < keyOf(b) ? -1 : 1;
}

function entryOf(member, written) {
  const target = member.isReference() ? member.getTargetReflectionDeep() : member;
  const signatures = target.kindOf(ReflectionKind.Interface)
    ? []
    : (target.signatures ?? target.type?.declaration?.signatures ?? []);
  const isType = target.kindOf(ReflectionKind.Interface | ReflectionKind.TypeAlias);
  return {
    member,
    isType,
    comment: [member, target, ...signatures].find(({ comment }) => comment)?.comment,
    forms: (isType ? [target] : signatures).map((each) => written.get(each)).filter(Boolean),
  };
}

function rowOf({ member, comment, forms }) {
  const lists = forms.map(({ parameters = [] }) => parameters);
  const fullest = lists.reduce((a, b) => (b.length > a.length ? b : a), []);
  const parts = comment?.summary.length ? comment.summary : (comment?.blockTags[0]?.content ?? []);
  // The first sentence. A full stop inside code, or after another, does not end it.
  const [purpose] = markdown(parts)
    .replace(/\s+/g, " ")
    .match(/^(`[^`]*`|\.\.+|.)*?(\.(?= )|$)/);
  return [
    `[${member.name}](${addressOf(member)})`,
    fullest.length > 0 ? `\`${fullest.join(", ")}\`` : "",
    purpose,
  ];
}

async function sectionOf({ member, isType, comment, forms }) {
  const { name, flags } = member;
  const codes = forms.map(async ({ code }) => {
    if (isType) return tidy(code);
    return (await tidy(`function ${name}${code};`)).replace(
      "function ",
      flags.isStatic ? "static " : "",
    );
  });
  return join(
    `## ${name}`,
    forms.length > 0 && fence((await Promise.all(codes)).join("")),
    prose(comment),
  );
}

/** The types that a page's signatures lean on, and that the package does not export. */
async function supportingTypes(entries, project) {
  const found = new Map();
  const visit = ({ types }) => {
    for (const type of types()) {
      if (found.has(type.code) || project.getChildByName([type.name])) continue;
      found.set(type.code, type);
      visit(type);
    }
  };
  entries.flatMap(({ forms }) => forms).forEach(visit);
  if (found.size === 0) return undefined;
  const code = [...found.values()].map(({ comment, code }) => `${comment}\n${code}`).join("\n\n");
  return [
    "## Supporting types",
    "These are not exported. Those that are stand in [root](root.md).",
    fence(await tidy(code)),
  ];
}

function prose(comment) {
  if (!comment) return "";
  const blocks = comment.blockTags.map(({ tag, name, content }) => {
    const label = tag === "@example" ? "" : `**${name ?? tag[1].toUpperCase() + tag.slice(2)}:** `;
    return label + markdown(content);
  });
  return join(markdown(comment.summary), blocks);
}

function markdown(parts) {
  const render = ({ kind, text, target }) => {
    if (kind !== "inline-tag") return text;
    return target?.kindOf ? `[\`${text}\`](${addressOf(target)})` : `\`${text}\``;
  };
  return parts.map(render).join("").trim();
}

function addressOf(reflection) {
  const { name, parent } = reflection;
  if (hasPage(reflection) && parent.isProject()) return `${name}.md`;
  if (parent.isProject()) return `root.md#${name.toLowerCase()}`;
  return hasPage(parent) ? `${parent.name}.md#${name.toLowerCase()}` : addressOf(parent);
}
