// Which page an export is on, where on it, and so at what address.
import { ReflectionKind } from "typedoc";
import { anchorOf } from "./markdown.js";

export const hasPage = (reflection) =>
  reflection.kindOf(ReflectionKind.Namespace) || /^(Async)?Stream$/.test(reflection.name);

export const isType = (reflection) =>
  reflection.kindOf(ReflectionKind.Interface | ReflectionKind.TypeAlias);

/** What has an entry under a namespace, a class or the project, in reading order. */
export function membersOf(owner) {
  return (owner.children ?? [])
    .filter((member) => /^\w+$/.test(member.name) && !member.kindOf(ReflectionKind.Constructor))
    .filter((member) => !(owner.isProject() && hasPage(member)))
    .sort((a, b) => (placeOf(a) < placeOf(b) ? -1 : 1));
}

/** Static methods first and types last. Otherwise by name, with each twin after its function. */
function placeOf(member) {
  const rank = member.flags.isStatic ? 0 : isType(member) ? 2 : 1;
  return `${rank}${member.name.replace(/Async$/, " ").toLowerCase()}`;
}

export function addressOf(reflection) {
  const { name, parent } = reflection;
  if (parent.isProject() && hasPage(reflection)) return `${name}.md`;
  if (!parent.isProject() && !hasPage(parent)) return addressOf(parent);
  // Of headings that differ only in case, as `byValue` and `ByValue`, the later get a number.
  const anchor = anchorOf(name);
  const earlier = membersOf(parent)
    .filter((member) => anchorOf(member.name) === anchor)
    .indexOf(reflection);
  return `${parent.isProject() ? "root" : parent.name}.md${anchor}${earlier > 0 ? `-${earlier}` : ""}`;
}

export const linkTo = (reflection, text = reflection.name) => `[${text}](${addressOf(reflection)})`;
