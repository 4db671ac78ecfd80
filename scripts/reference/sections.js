// One entry as a section: what it is for, then how it is declared.
import { proseOf, purposeOf } from "./comments.js";
import { argumentsOf } from "./entries.js";
import { fence, folded, inline, join, table, tidy } from "./markdown.js";

/** Overloads that take more lines than this are folded. */
const MOST_LINES = 8;

/** `note` goes after the doc comment. */
export async function sectionOf(entry, note) {
  const { member, comment, forms, methods } = entry;
  const code = await codeOf(entry);
  const isLong = forms.length > 1 && code.trim().split("\n").length > MOST_LINES;
  return join(
    `## ${member.name}`,
    proseOf(comment),
    note,
    isLong ? folded(`${forms.length} overloads`, fence(code)) : code && fence(code),
    methods.length > 0 && (await methodsOf(methods)),
  );
}

async function methodsOf(methods) {
  const rows = methods.map((method) => [
    inline(`${method.member.name}(${argumentsOf(method)})`),
    purposeOf(method.comment),
  ]);
  const codes = await Promise.all(methods.map(codeOf));
  return [table(["Method", "Purpose"], rows), folded("Signatures", fence(codes.join("")))];
}

async function codeOf({ member: { name, flags }, isType, isClass, forms }) {
  const prefix = isClass ? "new " : flags.isStatic ? "static " : "";
  const codes = forms.map(async ({ code }) => {
    if (isType) return tidy(code);
    // Prettier needs a whole declaration, and a method may be named by a keyword, as `delete` is.
    const standIn = "_".repeat(name.length);
    const tidied = await tidy(`function ${standIn}${code};`);
    return tidied.replace(`function ${standIn}`, prefix + name);
  });
  return (await Promise.all(codes)).join("");
}
