// What the reference knows of each export and method.
import { ReflectionKind } from "typedoc";
import { isType, membersOf } from "./layout.js";

export const entriesOf = (owner, written) =>
  membersOf(owner).map((member) => entryOf(member, written));

function entryOf(member, written) {
  const target = member.isReference() ? member.getTargetReflectionDeep() : member;
  const signatures = signaturesOf(target);
  const forms = (isType(target) ? [target] : signatures).map((each) => written.get(each));
  const isClass = target.kindOf(ReflectionKind.Class);
  const methods = isClass ? entriesOf(target, written) : [];
  return {
    member,
    isType: isType(target),
    isClass,
    comment: [member, target, ...signatures].find(({ comment }) => comment)?.comment,
    forms: forms.filter(Boolean),
    methods: methods.filter(({ member }) => member.kindOf(ReflectionKind.Method)),
  };
}

function signaturesOf(target) {
  if (target.kindOf(ReflectionKind.Interface)) return [];
  if (target.kindOf(ReflectionKind.Class)) {
    return target.getChildrenByKind(ReflectionKind.Constructor)[0]?.signatures ?? [];
  }
  return target.signatures ?? target.type?.declaration?.signatures ?? [];
}

/** The arguments of the fullest overload. Those that another does without are marked optional. */
export function argumentsOf({ forms }) {
  const lists = forms.map(({ parameters = [] }) => parameters);
  const fullest = lists.reduce((a, b) => (b.length > a.length ? b : a), []);
  const fewest = Math.min(...lists.map(({ length }) => length));
  return fullest
    .map((name, at) => (at >= fewest && /^\w+$/.test(name) ? `${name}?` : name))
    .join(", ");
}
