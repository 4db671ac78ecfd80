// The options of VitePress's local search. VitePress sends these functions to the browser as text,
// so none may use anything outside itself. Those whose name starts with `_` are not sent.
import { sectionsOf } from "./sections.js";

/**
 * Names are indexed as `====name====`, which only a whole query matches, whatever its case and
 * punctuation. With fewer signs, a fuzzy match of a plain word would reach them.
 */
function tokenize(text, field) {
  const exact = (name) => `====${name.replace(/[\W_]/g, "")}====`;
  const words = text.match(/[\p{L}\p{N}_]+/gu) ?? [];
  if (!field) return [exact(text), ...words];
  if (field === "prose") return words;
  if (field === "heading") return [...words, ...(text.match(/[A-Z][a-z]+/g) ?? [])];
  const names = text.split(",").filter(Boolean);
  const lastParts = field === "knownAs" ? names.map((name) => name.split(".").at(-1)) : [];
  return [...new Set([...names, ...lastParts])].map(exact);
}

/** Of entries with one name, the function comes first, then the collector, then the methods. */
function boostDocument(id) {
  const page = /reference\/(\w+)/.exec(id)?.[1];
  return { collect: 0.5, Stream: 0.3, AsyncStream: 0.2 }[page] ?? 1;
}

export const searchOptions = {
  detailedView: false,
  _render: sectionsOf,
  miniSearch: {
    _splitIntoSections: (_, sections) => sections,
    options: {
      fields: ["name", "knownAs", "minorName", "heading", "prose"],
      extractField: (section, field) => section[field] ?? section.text[field],
      tokenize,
    },
    searchOptions: {
      // Far enough apart that no number of lesser matches outranks a greater one.
      boost: { name: 1e9, knownAs: 1e6, minorName: 1e3, heading: 6, prose: 1 },
      boostDocument,
      fuzzy: (term) => (term.startsWith("=") ? false : 0.2),
    },
  },
};
