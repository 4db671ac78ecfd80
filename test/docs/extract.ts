import { readdirSync, readFileSync } from "node:fs";

export interface Example {
  /** Relative to the project's root. The example's relative imports start from here. */
  file: string;
  line: number;
  code: string;
}

const FENCE = /^ *```(?:ts|typescript|js|javascript)\b.*\n([^]*?)^ *```/gm;

export function examplesIn(file: string, text: string): Example[] {
  const markdown = file.endsWith(".ts") ? docCommentsOf(text) : text;
  return [...markdown.matchAll(FENCE)].map(({ 1: code, index }) => ({
    file,
    line: markdown.slice(0, index).split("\n").length,
    code,
  }));
}

/** Blanks all but the text of doc comments, so that line numbers stay. */
function docCommentsOf(source: string) {
  return source
    .split(/(\/\*\*[^]*?\*\/)/)
    .map((part, at) => (at % 2 ? part.replace(/^ *\* ?/gm, "") : part.replace(/.+/g, "")))
    .join("");
}

/** The reference and the steps are left out: they are generated from the doc comments. */
export function allExamples(): Example[] {
  const paths = readdirSync(".", "utf8").flatMap((name) => {
    if (name !== "src" && name !== "docs") return name;
    const inner = readdirSync(name, { encoding: "utf8", recursive: true });
    return inner.map((path) => `${name}/${path.replaceAll("\\", "/")}`);
  });
  return paths
    .filter((path) => /^(src\/.*\.ts|docs\/[^/]*\.md|README\.md)$/.test(path))
    .filter((path) => !path.startsWith("src/pipe/steps/"))
    .sort()
    .flatMap((path) => examplesIn(path, readFileSync(path, "utf8")));
}
