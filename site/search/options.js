// The options of VitePress's local search. VitePress sends these functions to the browser as text,
// so none may use anything outside itself. Those whose name starts with `_` are not sent.
import { sectionsOf } from "./sections.js";

/**
 * Names are indexed as `====name====`, which only a whole query matches, whatever its case and
 * punctuation. So are phrases, by their sorted stems. With fewer signs, a fuzzy match of a plain
 * word would reach them. A query has no `field`.
 *
 * A query often names the user's own data, as in "ten most expensive orders". So a phrase also
 * matches as a `part` of the query: if it is the first word, or any two or more of the words.
 */
function tokenize(text, field) {
  const SMALL_WORDS =
    /^(an?|the|by|of|to|in|into|on|for|from|with|and|or|how|do|i|can|my|it|its|is|are|that|this|get|using|want|items?|elements?)$/;
  const SYNONYMS = [
    [/^(drop|delete|discard|eliminate|strip|exclude|omit|rid)$/, "remove"],
    [/^(lists?|iterables?|collections?)$/, "array"],
    [/^(dupes?|dups?)$/, "duplicate"],
    [/^(concurren(t|tly|cy)|simultaneous(ly)?|paralleli[sz]e|parallelism)$/, "parallel"],
    [/^(biggest|greatest)$/, "largest"],
    [/^(fields?|propert(y|ies)|attributes?)$/, "property"],
    [/^(multiple|many)$/, "several"],
    [/^(adjacent|successive|neighbou?ring)$/, "consecutive"],
    [/^(ignor(e|ing))$/, "skip"],
    [/^(endless(ly)?|infinite(ly)?|indefinitely)$/, "forever"],
    [/^([nk]|[2-9]|[1-9]\d+|three|four|five|six|seven|eight|nine|ten|twenty|hundred|few)$/, "_n"],
  ];
  const stem = (word) =>
    (SYNONYMS.find(([pattern]) => pattern.test(word))?.[1] ?? word)
      .replace(/(?<=..)ies$/, "y")
      .replace(/(?<=..[^s])s$/, "")
      .replace(/(?<=...)(ing|ed|ion|e)$/, "")
      .replace(/(?<=..)([gmnpt])\1$/, "$1");
  function stemsOf(words) {
    const stems = (words.toLowerCase().match(/[\p{L}\p{N}_]+/gu) ?? [])
      .filter((word) => !SMALL_WORDS.test(word))
      .map(stem);
    // Every operation takes an array, so "shuffle an array" asks no more than "shuffle".
    return stems.every((it) => it === "array") ? stems : stems.filter((it) => it !== "array");
  }
  const asName = (name) => `====${name.replace(/[\W_]/g, "")}====`;
  const asPhrase = (phrase) => `====${[...new Set(stemsOf(phrase))].sort().join("+")}+====`;
  const asPart = (stems) => `====${[...new Set(stems)].sort().join("&")}&====`;

  if (!field) {
    const stems = stemsOf(text);
    const words = [...new Set(stems)].slice(0, 8);
    const subsets = words.reduce((all, word) => all.flatMap((it) => [it, [...it, word]]), [[]]);
    const parts = subsets.filter((it) => it.length > 1 || (it.length === 1 && it[0] === words[0]));
    const name = asName(text.replace(".prototype.", "."));
    return [name, asPhrase(text), ...parts.map(asPart), ...stems];
  }
  if (field === "prose") return stemsOf(text);
  if (field === "everyday") return [...new Set(stemsOf(text))];
  if (field === "heading") return stemsOf(`${text} ${text.match(/[A-Z][a-z]+/g) ?? ""}`);
  const list = text.split(",").filter(Boolean);
  if (field === "part") return [...new Set(list.map(stemsOf).map(asPart))];
  return [...new Set(list.map(field === "phrase" ? asPhrase : asName))];
}

/**
 * Of entries with one name, the function comes first, then the collector, then the methods.
 * The guides follow, and the pages about the project come last.
 */
function boostDocument(id) {
  if (/\/(CHANGELOG|CONTRIBUTING|docs\/(performance|architecture))\.html/.test(id)) return 0.05;
  const page = /reference\/(\w+)/.exec(id)?.[1];
  if (!page) return 0.4;
  return { collect: 0.5, Stream: 0.3, AsyncStream: 0.2 }[page] ?? 1;
}

/** The whole-query fields are far enough apart that no lesser matches outrank a greater one. */
const BOOSTS = {
  name: 1e15,
  knownAs: 1e12,
  phrase: 1e9,
  explains: 1e6,
  minorName: 1e4,
  part: 40,
  everyday: 12,
  heading: 6,
  prose: 1,
};

export const searchOptions = {
  detailedView: false,
  _render: sectionsOf,
  miniSearch: {
    _splitIntoSections: (_, sections) => sections,
    options: {
      fields: Object.keys(BOOSTS),
      extractField: (section, field) => section[field] ?? section.text[field],
      tokenize,
    },
    searchOptions: {
      boost: BOOSTS,
      boostDocument,
      // Short words are a letter away from too many others.
      fuzzy: (term) => (term.startsWith("=") || term.length < 5 ? false : 0.2),
      prefix: (term, at, terms) => at === terms.length - 1,
    },
  },
};
