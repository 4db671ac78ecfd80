import { fence, tidy } from "./markdown.js";

/** The types that a page's signatures lean on, and that the package does not export. */
export async function supportingTypes(entries, project) {
  const found = new Map();
  const visit = ({ types }) => {
    for (const type of types()) {
      if (found.has(type.code) || project.getChildByName([type.name])) continue;
      found.set(type.code, type);
      visit(type);
    }
  };
  entries
    .flatMap((entry) => [entry, ...entry.methods])
    .flatMap(({ forms }) => forms)
    .forEach(visit);
  if (found.size === 0) return undefined;
  const code = [...found.values()].map(({ comment, code }) => `${comment}\n${code}`).join("\n\n");
  return [
    "## Supporting types",
    "These are not exported. Those that are stand in [root](root.md).",
    fence(await tidy(code)),
  ];
}
