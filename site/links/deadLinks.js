import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { load } from "cheerio/slim";

/** Any address with a base path will do: nothing is fetched. */
const BASE = "http://site.invalid/base/";

/**
 * What is wrong with the links of the HTML files in `folder`: a missing file or anchor, a path
 * that leaves the site, or a script, style or image from another host.
 */
export function deadLinks(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name).slice(join(folder, "/").length))
    .map((path) => path.replaceAll("\\", "/"));
  const pages = new Map(
    files.filter((path) => path.endsWith(".html")).map((path) => [path, readPage(folder, path)]),
  );

  function faultOf(from, { address, isLoaded }) {
    const { origin, pathname, hash, protocol } = new URL(address, BASE + from);
    if (protocol === "data:") return undefined;
    if (origin !== new URL(BASE).origin) return isLoaded ? "is on another host" : undefined;
    if (!(origin + pathname).startsWith(BASE)) return "is outside the site";
    const path = decodeURI((origin + pathname).replace(/\/$/, "/index.html").slice(BASE.length));
    if (!files.includes(path)) return "leads to no file";
    const anchor = decodeURIComponent(hash.slice(1));
    return anchor && !pages.get(path)?.ids.has(anchor) ? "leads to no anchor" : undefined;
  }

  return [...pages].flatMap(([path, { links }]) =>
    links.flatMap((link) => {
      const fault = faultOf(path, link);
      return fault ? `${path}: ${link.address} ${fault}` : [];
    }),
  );
}

function readPage(folder, path) {
  const $ = load(readFileSync(join(folder, path), "utf8"));
  return {
    ids: new Set([...$("[id]")].map(({ attribs }) => attribs.id)),
    links: [...$("[href], [src]")].map(({ name, attribs }) => ({
      address: attribs.href ?? attribs.src,
      isLoaded: name !== "a",
    })),
  };
}
