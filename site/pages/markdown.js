import { isRunnable } from "../playground/runnable.js";
import { knownNameAnchors } from "../search/anchors.js";
import { responsiveTables } from "./tables.js";

const RUN_BUTTON = '<button class="run-example" title="Run in the playground">Run</button>';

/** A markdown-it plugin for Markdown that is written for GitHub, and for its examples. */
export function extendMarkdown(md) {
  md.use(responsiveTables).use(knownNameAnchors);
  const { rules } = md.renderer;
  const { fence, code_inline: codeInline } = rules;

  // Vue would read `{{` in code as a template.
  rules.code_inline = (...args) => codeInline(...args).replace("<code", "<code v-pre");

  // Anchors are in lower case, as on GitHub. This lets `#zipLongest` work too.
  rules.heading_open = (tokens, index, options, env, renderer) => {
    const { content } = tokens[index + 1];
    const isName = env.relativePath?.startsWith("docs/reference/") && /^\w*[A-Z]\w*$/.test(content);
    const alias = isName ? `<span id="${content}"></span>` : "";
    return renderer.renderToken(tokens, index, options) + alias;
  };

  rules.fence = (tokens, index, ...rest) => {
    const { info, content } = tokens[index];
    const html = fence(tokens, index, ...rest);
    if (info === "ts signature") return `<div class="signature">${html}</div>`;
    if (!/^(ts|typescript|js|javascript)$/.test(info) || !isRunnable(content)) return html;
    return `<div class="example">${html}${RUN_BUTTON}</div>`;
  };
}
