// Declarations as they are written in src/. TypeDoc's own printing expands aliases, and drops
// parentheses that matter, as in `P & ((item: T) => unknown)`.
import { format } from "prettier";
import { ReflectionKind, TypeScript as ts } from "typedoc";
import { isType } from "./model.js";
import { nodesOf } from "./nodes.js";

const SIGNATURE_BLOCK = /(?<=^```ts signature\n)[^]*?(?=^```$)/gm;

/** The word after the language tells these blocks from examples. */
export const signatureBlock = (codes) =>
  codes.length > 0 && `\`\`\`ts signature\n${codes.join("\n")}\n\`\`\``;

export const codeOfType = (node) => node.getText().replace(/^export /, "");

/** One declaration for a type, or one for each overload. */
export function declarationsOf(member) {
  if (isType(member)) return nodesOf(member).map(codeOfType);
  const prefix = member.kindOf(ReflectionKind.Class) ? "new " : member.flags.isStatic && "static ";
  const list = (each) => each.map((node) => node.getText()).join(", ");
  return nodesOf(member).map((node) => {
    const { typeParameters } = ts.isConstructorDeclaration(node) ? node.parent : node;
    const generics = typeParameters ? `<${list(typeParameters)}>` : "";
    const result = node.type ? `: ${node.type.getText()}` : "";
    return `${prefix || ""}${member.name}${generics}(${list(node.parameters)})${result};`;
  });
}

/** The arguments of the longest overload. Those that another does without are marked optional. */
export function argumentsOf(member) {
  if (isType(member)) return "";
  const lists = nodesOf(member).map(({ parameters }) =>
    parameters.map(withoutType).filter((name) => name !== "this"),
  );
  const longest = lists.reduce((a, b) => (b.length > a.length ? b : a), []);
  const fewest = Math.min(...lists.map(({ length }) => length));
  return longest
    .map((name, at) => (at >= fewest && /^\w+$/.test(name) ? `${name}?` : name))
    .join(", ");
}

function withoutType({ dotDotDotToken, name, questionToken, initializer }) {
  const bare = ts.isIdentifier(name) ? name.text : "options";
  const fallback = initializer?.getText().replace(/ as .*/s, "");
  if (dotDotDotToken) return `...${bare}`;
  if (questionToken || fallback === "{}") return `${bare}?`;
  return fallback ? `${bare} = ${fallback}` : bare;
}

/** Wraps the signatures of a rendered page. */
export async function formatSignatures(page) {
  const codes = await Promise.all((page.contents.match(SIGNATURE_BLOCK) ?? []).map(formatCode));
  page.contents = page.contents.replace(SIGNATURE_BLOCK, () => codes.shift());
}

/** Prettier needs whole declarations, so each call gets `function` and a name that is no keyword. */
async function formatCode(code) {
  const options = { parser: "typescript", printWidth: 100 };
  if (/^(type |interface |\/\*\*)/.test(code)) return format(code, options);
  const declared = code.replace(/^(?:(new|static) )?(\w+)(?=[<(])/gm, "function $1$$$2");
  const formatted = await format(declared, options);
  return formatted.replace(/^function (\w*)\$/gm, (_, keyword) => keyword && `${keyword} `);
}
