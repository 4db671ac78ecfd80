import { format } from "prettier";

/** Blocks, or arrays of them, as paragraphs. What is empty or false is left out. */
export const join = (...blocks) => blocks.flat(Infinity).filter(Boolean).join("\n\n");

export const fence = (code) => `\`\`\`ts\n${code.trim()}\n\`\`\``;

export const tidy = (code) => format(code, { parser: "typescript", printWidth: 100 });

/** Code within a line, which may itself hold backticks. */
export const inline = (code) => (code.includes("`") ? `\`\` ${code} \`\`` : code && `\`${code}\``);

export const folded = (label, block) =>
  join(`<details>\n<summary>${label}</summary>`, block, "</details>");

export function table(heads, rows) {
  const line = (cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return [heads, heads.map(() => "---"), ...rows].map(line).join("\n");
}

/** The anchor that GitHub gives a heading of letters, digits and spaces. */
export const anchorOf = (heading) => `#${heading.toLowerCase().replaceAll(" ", "-")}`;
