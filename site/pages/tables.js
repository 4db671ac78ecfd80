/**
 * A markdown-it plugin. A table scrolls inside a wrapper if it is too wide. Each cell carries its
 * column's heading, so that a narrow screen can show a row as a list.
 */
export function responsiveTables(md) {
  md.renderer.rules.table_open = () => '<div class="table" tabindex="0"><table>\n';
  md.renderer.rules.table_close = () => "</table></div>\n";

  // Lets a long qualified name or a chain of calls break after a dot.
  const { code_inline: codeInline } = md.renderer.rules;
  md.renderer.rules.code_inline = (tokens, at, ...rest) => {
    const html = codeInline(tokens, at, ...rest);
    return tokens[at].meta?.isInCell ? html.replace(/(?<=[\w)]\.)(?=[a-z]\w{8})/g, "<wbr>") : html;
  };

  md.core.ruler.push("cell_labels", ({ tokens }) => {
    let headings, column;
    tokens.forEach((token, at) => {
      if (token.type === "table_open") headings = [];
      if (token.type === "tr_open") column = 0;
      if (token.type === "th_open") {
        headings.push(tokens[at + 1].children.map(({ content }) => content).join(""));
      }
      if (token.type === "td_open") {
        token.attrSet("data-label", headings[column++]);
        for (const child of tokens[at + 1].children) child.meta = { ...child.meta, isInCell: true };
      }
    });
  });
}
