// A doc comment, or a part of one, as Markdown.
import { linkTo } from "./layout.js";
import { join } from "./markdown.js";

export function proseOf(comment) {
  if (!comment) return "";
  const blocks = comment.blockTags.map(({ tag, name, content }) => {
    const label = tag === "@example" ? "" : `**${name ?? tag[1].toUpperCase() + tag.slice(2)}:** `;
    return label + markdown(content);
  });
  return join(markdown(comment.summary), blocks);
}

/** The first sentence. A full stop inside code, or after another, does not end it. */
export function purposeOf(comment) {
  const parts = comment?.summary.length ? comment.summary : (comment?.blockTags[0]?.content ?? []);
  return markdown(parts)
    .replace(/\s+/g, " ")
    .match(/^(`[^`]*`|\.\.+|.)*?(\.(?= )|$)/)[0];
}

export const examplesOf = (comment) =>
  (comment?.getTags("@example") ?? []).map(({ content }) => markdown(content));

/** The code of the first example that is a single line, if there is one. */
export const oneLinerOf = (comment) =>
  examplesOf(comment)
    .map((example) => /^```ts\n(.+)\n```$/.exec(example)?.[1])
    .find(Boolean);

function markdown(parts) {
  const render = ({ kind, text, target }) => {
    if (kind !== "inline-tag") return text;
    return target?.kindOf ? linkTo(target, `\`${text}\``) : `\`${text}\``;
  };
  return parts.map(render).join("").trim();
}
