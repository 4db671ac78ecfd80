// A doc comment, or a part of one, as Markdown.
import { ReflectionKind } from "typedoc";
import { paragraphs } from "./markdown.js";
import { commentOf } from "./model.js";

/** Links name code, so they are set as code. */
function render(context, parts) {
  const asCode = (part) => (part.tag === "@link" ? { ...part, tag: "@linkcode" } : part);
  return context.helpers.getCommentParts(parts.map(asCode)).trim();
}

export function proseOf(context, member) {
  const { summary = [], blockTags = [] } = commentOf(member) ?? {};
  const blocks = blockTags.map(({ tag, name, content }) => {
    const label = tag === "@example" ? "" : `**${name ?? tag[1].toUpperCase() + tag.slice(2)}:** `;
    return label + render(context, content);
  });
  return paragraphs(render(context, summary), blocks);
}

/** The first sentence. A full stop inside code, or after another, does not end it. */
export function purposeOf(context, member) {
  const comment = commentOf(member);
  if (!comment) throw new Error(`Add a doc comment to ${member.getFriendlyFullName()}`);
  const text = render(context, comment.summary).replace(/\s+/g, " ");
  const [sentence] = text.match(/^(`[^`]*`|\.\.+|.)*?(\.(?= )|$)/);
  return member.isDeprecated() ? `Deprecated. ${sentence}` : sentence;
}

export const examplesOf = (member) =>
  (commentOf(member)?.getTags("@example") ?? []).map(({ content }) =>
    content.map(({ text }) => text).join(""),
  );

/** The function that a method's comment refers to with "See". */
export function functionBehind(method) {
  const { summary } = commentOf(method);
  const see = summary.find((part, at) => part.target && /See\s$/.test(summary[at - 1]?.text));
  // The link may lead to one of its signatures.
  return see?.target.kindOf(ReflectionKind.SomeSignature) ? see.target.parent : see?.target;
}
