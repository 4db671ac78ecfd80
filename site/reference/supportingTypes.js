// The types that signatures use and the root does not export, such as those of options.
import Slugger from "github-slugger";
import { TypeScript as ts } from "typedoc";
import { inline, link } from "./markdown.js";
import { isStream, isType, membersOf, ownersOf } from "./model.js";
import { nodesOf, typeNamedBy } from "./nodes.js";
import { codeOfType, signatureBlock } from "./signatures.js";

/** Nearly every signature has these, so links to them would be noise. */
const EVERYWHERE = /^((Async)?(Source|ItemOf|Stream)|SourceOf|NotInferred)$/;

const exportedAs = (type, project) => project.getChildByName(["root", type.name.text]);

/** The project's types that are named in `nodes`. */
function typesIn(nodes) {
  const found = new Set();
  function visit(node) {
    ts.forEachChild(node, (child) => void (child !== node.body && visit(child)));
    const type = ts.isIdentifier(node) && typeNamedBy(node);
    if (type) found.add(type);
  }
  nodes.forEach(visit);
  return [...found];
}

function typesUsedBy(owner) {
  const isSupporting = (type) => !exportedAs(type, owner.project);
  const nodes = membersOf(owner)
    .flatMap((member) => [member, ...membersOf(member)])
    .flatMap(nodesOf);
  // The loop also visits the types that it adds.
  const types = new Set(typesIn(nodes).filter(isSupporting));
  for (const type of types)
    typesIn([type])
      .filter(isSupporting)
      .forEach((it) => types.add(it));
  return [...types];
}

let places;

/** `{ type, name, page, url }` for each. A stream's page has only those that no namespace has. */
function placesIn(project) {
  if (places) return places;
  places = [];
  for (const owner of ownersOf(project).values()) {
    const slugger = new Slugger();
    for (const { name } of [owner, ...membersOf(owner)]) slugger.slug(name);
    for (const type of typesUsedBy(owner)) {
      if (isStream(owner) && places.some((place) => place.type === type)) continue;
      const name = type.name.text;
      places.push({ type, name, page: owner.name, url: `${owner.name}.md#${slugger.slug(name)}` });
    }
  }
  return places;
}

export const optionTypes = (project) =>
  placesIn(project).filter(({ name }) => name.endsWith("Options"));

/** The last section of a page. */
export function supportingTypes(owner) {
  const here = placesIn(owner.project).filter(({ page }) => page === owner.name);
  const codeOf = (type) => `${type.jsDoc?.at(-1).getText() ?? ""}\n${codeOfType(type)}`.trim();
  return (
    here.length > 0 && [
      "## Supporting types",
      "The signatures above use these. The types that the root exports are in [root](root.md).",
      here.map(({ name, type }) => [`### ${name}`, signatureBlock([codeOf(type)])]),
    ]
  );
}

/** The line under a signature that links to its types. */
export function typeLinksOf(context, member) {
  if (isType(member)) return undefined;
  const { project, parent } = member;
  const types = typesIn(nodesOf(member)).filter(({ name }) => !EVERYWHERE.test(name.text));
  const links = types.map((type) => {
    const text = inline(type.name.text);
    const exported = exportedAs(type, project);
    if (exported) return link(context, exported, text);
    const all = placesIn(project).filter((place) => place.type === type);
    const { url } = all.find(({ page }) => page === parent.name) ?? all[0];
    return `[${text}](${url.replace(new RegExp(`^${parent.name}\\.md`), "")})`;
  });
  return links.length > 0 && `Types: ${links.join(", ")}.`;
}
