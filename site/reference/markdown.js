/** Joins blocks, or arrays of them, as paragraphs. Skips what is empty or false. */
export const paragraphs = (...blocks) => blocks.flat(Infinity).filter(Boolean).join("\n\n");

/** Code within a line, which may itself hold backticks. */
export const inline = (code) => (code.includes("`") ? `\`\` ${code} \`\`` : code && `\`${code}\``);

export const folded = (label, block) =>
  paragraphs(`<details>\n<summary>${label}</summary>`, block, "</details>");

export function table(heads, rows) {
  const line = (cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return [heads, heads.map(() => "---"), ...rows].map(line).join("\n");
}

export const link = (context, target, text = target.name) => `[${text}](${context.urlTo(target)})`;
