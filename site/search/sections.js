import { posix } from "node:path";
import { knownNames } from "./knownNames.js";

/** These pages only repeat what others say. */
const SKIPPED = /^(source\/|pictures\.md|docs\/reference\/(by-job|a-to-z)\.md)/;

const known = knownNames();

/** What the search indexes of a page: one record for each heading. */
export function sectionsOf(markdown, env, md) {
  if (SKIPPED.test(env.relativePath)) return [];
  const isReference = env.relativePath.startsWith("docs/reference/");
  const sections = [];
  let inTable = false;
  md.parse(markdown, env).forEach((token, at, tokens) => {
    if (token.type === "heading_open") {
      const heading = tokens[at + 1].content.replaceAll("`", "");
      sections.push({ anchor: token.attrGet("id"), heading, prose: "" });
    } else if (/^table_/.test(token.type)) {
      inTable = token.nesting > 0;
    } else if (sections.length > 0 && !(isReference && (inTable || token.type === "fence"))) {
      sections.at(-1).prose += ` ${textOf(token)}`;
    }
  });
  const [{ heading: pageTitle }] = sections;
  return sections.map(({ anchor, heading, prose }, at) => {
    const isEntry = isReference && /^\w+$/.test(heading);
    const names = isEntry ? namesOf(posix.basename(env.relativePath), anchor, heading, prose) : {};
    const others = names.knownAs?.filter((name) => name !== heading) ?? [];
    const title = others.length > 0 ? `${heading} — for ${others.join(", ")}` : heading;
    return {
      anchor,
      titles: [...(at > 0 ? [pageTitle] : []), title].map(md.utils.escapeHtml),
      text: { heading: [heading, ...others].join(" "), prose, ...names },
    };
  });
}

function textOf({ type, content, children }) {
  if (type.startsWith("html")) return "";
  return children ? children.map(textOf).join(" ") : content;
}

function namesOf(page, anchor, name, prose) {
  if (page === `${name}.md` && anchor === name.toLowerCase()) return { name: [name] };
  const qualified = `${posix.basename(page, ".md")}.${name}`;
  const knownAs = [...(known.get(`${page}#${anchor}`) ?? [])];
  // A type such as `Chunk`, a collector such as `sum`, or a deprecated function must not hide the
  // function that others know by that name.
  const isMinor = /^[A-Z]/.test(name) || page === "collect.md" || prose.includes("Deprecated:");
  return isMinor
    ? { name: [qualified], minorName: [name], knownAs }
    : { name: [name, qualified], knownAs };
}
