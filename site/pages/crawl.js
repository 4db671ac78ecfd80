import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { ROOT } from "../paths.js";

/** Code comes first, so that what looks like a link inside it is passed over. */
const CODE_OR_LINK = /(`+)[^]*?\1|(?<=\]\()(?!\w+:)([^)#\s]+)/g;
const IMAGE = /\.(svg|png)$/;

const read = (path, encoding) => readFileSync(join(ROOT, path), encoding);

/**
 * The contents of the site's files, by path: the README, the guides, and whatever they link to.
 * A link that leads nowhere stays as it is, for the link check to report.
 */
export function crawl() {
  const guides = readdirSync(join(ROOT, "docs")).filter((name) => name.endsWith(".md"));
  // The loop also visits the paths that it adds.
  const paths = new Set(["README.md", "CHANGELOG.md", ...guides.map((name) => `docs/${name}`)]);
  const files = new Map([["playground.md", read("site/pages/playground.md", "utf8")]]);
  for (const path of paths) {
    const relink = (match, _, href) => {
      const target = href && posix.join(posix.dirname(path), href).replace(/\/$/, "");
      if (!target || target.startsWith("..") || !existsSync(join(ROOT, target))) return match;
      paths.add(target);
      return `./${posix.relative(posix.dirname(sitePathOf(path)), sitePathOf(target))}`;
    };
    const contents = IMAGE.test(path) ? read(path) : markdownOf(path).replace(CODE_OR_LINK, relink);
    files.set(sitePathOf(path), contents);
  }
  return files;
}

function sitePathOf(path) {
  if (path.endsWith(".md") || IMAGE.test(path)) return path.replace(/README\.md$/, "index.md");
  return `source/${path.match(/\w+/g).join("-")}.md`;
}

/** A folder becomes a list of its files, and any other file a page that shows it. */
function markdownOf(path) {
  if (path.endsWith(".md")) return read(path, "utf8");
  const title = `# \`${path}\`\n\n`;
  if (!statSync(join(ROOT, path)).isDirectory()) {
    const language = posix.extname(path).slice(1) || "txt";
    return `${title}\`\`\`\`\`${language} source\n${read(path, "utf8").trimEnd()}\n\`\`\`\`\`\n`;
  }
  const items = readdirSync(join(ROOT, path), { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ name }) => `- [${name}](${posix.basename(path)}/${name})\n`);
  return title + items.join("");
}
