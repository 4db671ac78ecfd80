import { posix } from "node:path";
import { everydayWords } from "./everydayWords.js";
import { knownNames } from "./knownNames.js";

/** These pages only repeat what others say. */
const SKIPPED = /^(source\/|pictures\.md|docs\/reference\/(by-job|a-to-z)\.md)/;

/** What the search indexes of a page: a record for each heading, and for each known name. */
export function sectionsOf(markdown, env, md) {
  const path = env.relativePath;
  if (SKIPPED.test(path)) return [];
  const isReference = path.startsWith("docs/reference/");
  const sections = splitAtHeadings(md.parse(markdown, env), isReference);
  const [{ heading: pageTitle }] = sections;
  const records = sections.map(({ anchor, heading, tag, prose }, at) => {
    const isEntry = isReference && /^\w+$/.test(heading);
    const isHelperType = isEntry && tag === "h3" && !heading.endsWith("Options");
    const page = posix.basename(path, ".md");
    const { others = [], ...fields } = isEntry ? entryOf(page, heading, prose, at === 0) : {};
    const title = others.length > 0 ? `${heading} — for ${others.join(", ")}` : heading;
    return {
      anchor,
      titles: [...(at > 0 ? [pageTitle] : []), title],
      // A helper type such as `NumberOf` is found by its whole name alone.
      text: isHelperType ? fields : { heading: [heading, ...others].join(" "), prose, ...fields },
    };
  });
  return [...records, ...rowsAndRecipesOf(path, pageTitle)].map((record) => ({
    ...record,
    titles: record.titles.map(md.utils.escapeHtml),
  }));
}

/** The tables and code of the reference name too much else. The code of a type is its text. */
function splitAtHeadings(tokens, isReference) {
  const sections = [];
  let inTable = false;
  tokens.forEach((token, at) => {
    const section = sections.at(-1);
    if (token.type === "heading_open") {
      const heading = tokens[at + 1].content.replaceAll("`", "");
      sections.push({ anchor: token.attrGet("id"), heading, tag: token.tag, prose: "" });
    } else if (/^table_/.test(token.type)) {
      inTable = token.nesting > 0;
    } else if (section) {
      const isCode = token.type === "fence" && !section.heading.endsWith("Options");
      if (!(isReference && (inTable || isCode))) section.prose += ` ${textOf(token)}`;
    }
  });
  return sections;
}

function textOf({ type, content, children }) {
  if (type.startsWith("html")) return "";
  return children ? children.map(textOf).join(" ") : content;
}

/** `heapq.merge` is also asked for as `merge` and as `python heapq.merge`. */
const spellingsOf = ({ name, libraries }) => [
  name,
  name.split(".").at(-1),
  ...libraries.map((library) => `${library}.${name}`),
];

function entryOf(page, name, prose, isTitle) {
  if (isTitle) return { name: [name] };
  const qualified = `${page}.${name}`;
  const known = knownNames.filter(({ ours }) => ours === qualified);
  const phrases = everydayWords.get(qualified) ?? [];
  const nameInWords = name.replace(/[A-Z]/g, " $&");
  const syncName = /^(\w+)Async$/.exec(name)?.[1];
  const inherited = syncName ? [syncName, ...(everydayWords.get(`${page}.${syncName}`) ?? [])] : [];
  // A type such as `Chunk`, a collector such as `sum`, or a deprecated function must not hide the
  // function that others know by that name.
  const isMinor = /^[A-Z]/.test(name) || page === "collect" || prose.includes("Deprecated:");
  const phrase = [
    ...(isMinor || page.endsWith("Stream") ? [] : [nameInWords]),
    ...phrases,
    ...inherited.map((phrase) => `async ${phrase}`),
  ];
  return {
    ...(isMinor ? { name: [qualified], minorName: [name] } : { name: [name, qualified] }),
    knownAs: known.flatMap(spellingsOf),
    others: [...new Set(known.map((each) => each.name))].filter((each) => each !== name),
    phrase,
    part: phrase,
    everyday: phrases.length > 0 && !isMinor ? [nameInWords, ...phrases] : phrases,
  };
}

function rowsAndRecipesOf(path, pageTitle) {
  const here = knownNames.filter(({ guide }) => guide === path);
  return [...new Set(here.map(({ anchor }) => anchor))].map((anchor) => {
    const known = here.filter((each) => each.anchor === anchor);
    const names = known.map(({ name }) => name).join(", ");
    // A name that has a counterpart is found by its parts there.
    const heading = known.some(({ ours }) => ours) ? "" : names.replaceAll("_", " ");
    return {
      anchor,
      titles: [pageTitle, names],
      text: { explains: known.flatMap(spellingsOf), heading },
    };
  });
}
