import { TypeScript as ts } from "typedoc";
import { membersOf } from "./model.js";
import { nodesOf, typeNamedBy } from "./nodes.js";
import { codeOfType, signatureBlock } from "./signatures.js";

/** A section for the types that the signatures of `members` use, and the package does not export. */
export function supportingTypes(members, project) {
  const found = new Set();
  function visit(node) {
    ts.forEachChild(node, (child) => void (child !== node.body && visit(child)));
    const type = ts.isIdentifier(node) && typeNamedBy(node);
    if (!type || found.has(type) || project.getChildByName(["root", type.name.text])) return;
    found.add(type);
    visit(type);
  }
  members
    .flatMap((member) => [member, ...membersOf(member)])
    .flatMap(nodesOf)
    .forEach(visit);
  if (found.size === 0) return undefined;

  const codes = [...found].map(
    (type) => `${type.jsDoc?.at(-1).getText() ?? ""}\n${codeOfType(type)}`,
  );
  return [
    "## Supporting types",
    "These are not exported. The exported types are in [root](root.md).",
    signatureBlock([codes.join("\n\n").trim()]),
  ];
}
