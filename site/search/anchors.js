import { knownNames } from "./knownNames.js";

/** A markdown-it plugin. Gives the row or recipe for each known name an anchor, for search hits. */
export function knownNameAnchors(md) {
  const anchorAt = ({ relativePath }, line) =>
    knownNames.find((known) => known.guide === relativePath && known.line === line)?.anchor;

  md.core.ruler.push("known_name_anchors", ({ tokens, env }) => {
    for (const row of tokens.filter(({ type, map }) => type === "tr_open" && map)) {
      const anchor = anchorAt(env, row.map[0]);
      if (anchor) row.attrSet("id", anchor);
    }
  });

  const { fence } = md.renderer.rules;
  md.renderer.rules.fence = (tokens, index, options, env, self) => {
    let [line] = tokens[index].map;
    return fence(tokens, index, options, env, self).replace(/<span class="line"/g, (tag) => {
      const anchor = anchorAt(env, ++line);
      return anchor ? `${tag} id="${anchor}"` : tag;
    });
  };
}
