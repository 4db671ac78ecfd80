// Shapes TypeDoc's model, and answers questions about it.
import { Converter, ReflectionKind } from "typedoc";

/** What the root exports from the namespaces, by name. */
export const flatExports = new Map();

/** A TypeDoc plugin that leaves each export in one place. */
export function arrangeByNamespace({ converter }) {
  converter.on(Converter.EVENT_RESOLVE_BEGIN, dropFlatExports);
  // After TypeDoc has resolved the links that it can.
  converter.on(Converter.EVENT_RESOLVE_END, resolveLinksToRoot, -Infinity);
}

function dropFlatExports({ project }) {
  const root = project.children.find((module) => module.getChildByName("Stream"));
  root.name = "root";
  project.children.find(({ name }) => name === "pipe/pipe").name = "pipe";
  for (const member of root.children.filter((member) => member.isReference())) {
    flatExports.set(member.name, member.getTargetReflectionDeep());
    project.removeReflection(member);
  }
}

/** A comment in any namespace may link to an export of the root by its bare name. */
function resolveLinksToRoot({ project }) {
  for (const { comment } of Object.values(project.reflections)) {
    const parts = [comment?.summary, comment?.blockTags.map(({ content }) => content)].flat(2);
    for (const part of parts.filter((part) => part?.tag === "@link")) {
      if (!part.target?.kindOf) part.target = project.getChildByName(["root", part.text]);
    }
  }
}

export const isType = (reflection) =>
  reflection.kindOf(ReflectionKind.Interface | ReflectionKind.TypeAlias);

export const isStream = (reflection) =>
  reflection.kindOf(ReflectionKind.Class) && /^(Async)?Stream$/.test(reflection.name);

/** The modules and the two streams, by name. Each has a page. */
export function ownersOf(project) {
  const streams = project.getChildByName("root").children.filter(isStream);
  return new Map([...project.children, ...streams].map((owner) => [owner.name, owner]));
}

/** The exports of a module or the methods of a class, in reading order. */
export function membersOf(owner) {
  const isListed = owner.kindOf(ReflectionKind.Module)
    ? (member) => !isStream(member)
    : (member) => member.kindOf(ReflectionKind.Method) && /^\w+$/.test(member.name);
  return (owner.children ?? []).filter(isListed).sort((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1));
}

/** Static methods first and types last. Otherwise by name, with `xAsync` right after `x`. */
function sortKey(member) {
  const rank = member.flags.isStatic ? 0 : isType(member) ? 2 : 1;
  return `${rank}${member.name.replace(/Async$/, " ").toLowerCase()}`;
}

export function signaturesOf(member) {
  if (isType(member)) return [];
  const [constructor] = member.getChildrenByKind(ReflectionKind.Constructor);
  return (constructor ?? member).signatures ?? member.type?.declaration?.signatures ?? [];
}

export const commentOf = (member) =>
  [member, ...signaturesOf(member)].find(({ comment }) => comment)?.comment;
