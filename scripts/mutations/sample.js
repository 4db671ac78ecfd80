import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { Instrumenter } from "@stryker-mutator/instrumenter";

const silent = { debug() {}, info() {}, isDebugEnabled: () => false };

/** Names a line by its text, so that edits elsewhere do not change the sample. */
export function nameOf(file, source, lineNumber) {
  return `${file} ${source.split("\n")[lineNumber - 1].trim()}`;
}

/** Draws lines of `files` until they hold `size` mutants. A mutant of several lines is never drawn. */
export async function sampleLines(files, seed, size) {
  const sources = new Map(files.map((file) => [file, readFileSync(file, "utf8")]));
  const { mutants } = await new Instrumenter(silent).instrument(
    [...sources].map(([name, content]) => ({ name, content, mutate: true })),
    { plugins: null, excludedMutations: [], ignorers: [] },
  );
  const candidates = mutants
    .filter(({ location }) => location.start.line === location.end.line)
    .map(({ fileName, location }) => {
      const line = location.start.line + 1;
      const name = nameOf(fileName, sources.get(fileName), line);
      const rank = createHash("sha256").update(`${seed} ${name}`).digest("hex");
      return { name, rank, range: `${fileName}:${line}-${line}` };
    })
    .sort((a, b) => a.rank.localeCompare(b.rank));
  const lines = new Map(candidates.slice(0, size).map((line) => [line.range, line]));
  return { lines: [...lines.values()], total: mutants.length };
}
