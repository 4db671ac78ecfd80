// The methods of a stream by job. Each group that the stream joins is one job, under its `@category`.
import ts from "typescript";

const CREATING = { title: "Creating", about: "Static methods that start a stream." };
const OWN = {
  title: "Extending and sharing",
  about: "Steps of your own, and further uses of one source.",
};

/** Static methods first, then the groups as the stream's interface lists them, then its own methods. */
export function jobsOf(entries) {
  const classOf = ({ forms }) => forms[0].node.parent;
  const stream = classOf(entries.find(({ member }) => member.flags.isStatic));
  const declaredIn = (node) => entries.filter((entry) => classOf(entry) === node);
  const order = groupNamesOf(stream);
  const groups = [...new Set(entries.map(classOf))]
    .filter((node) => node !== stream)
    .sort((a, b) => order.indexOf(a.name.text) - order.indexOf(b.name.text));
  return [
    { ...CREATING, entries: declaredIn(stream).filter(({ member }) => member.flags.isStatic) },
    ...groups.map((group) => ({ ...describeGroup(group), entries: declaredIn(group) })),
    { ...OWN, entries: declaredIn(stream).filter(({ member }) => !member.flags.isStatic) },
  ];
}

function groupNamesOf(stream) {
  const merged = stream.parent.statements.find(
    (node) => ts.isInterfaceDeclaration(node) && node.name.text === stream.name.text,
  );
  return merged.heritageClauses[0].types.map(({ expression }) => expression.getText());
}

function describeGroup(group) {
  const category = ts.getJSDocTags(group).find(({ tagName }) => tagName.text === "category");
  if (!category) throw new Error(`Add a @category to the doc comment of ${group.name.text}`);
  return {
    title: ts.getTextOfJSDocComment(category.comment),
    about: ts.getTextOfJSDocComment(category.parent.comment),
  };
}
