// How the type of a generated call may differ from a release's. scripts/releases/types.js reads this.
//
// from    The releases that it differs from.
// row     Words from its row in the changelog.
// undo    Turns the text of today's type into the earlier one.
// covers  Or else, whether this is such a call: `{ name, kind, code, was, type, error }`.
const ALL = ["0.1.0", "0.2.0", "0.3.0"];

const PLAIN_ENDING = [
  '{ error: unknown; outcome: "error" }',
  '{ error?: undefined; outcome: ("end" | "exit") }',
];
const ENDING = PLAIN_ENDING.map((member) => `(${member} & { overdue?: (true | undefined) })`);

const OUR_SOURCES = [
  "Source",
  "AsyncSource",
  "async union",
  "generic Source",
  "generic AsyncSource",
];
/** `unknown` itself, not in a condition, or what `unzip` and the functions of pairs make of it. */
const UNKNOWN_ITEM = /unknown(?!\] extends)|\{ +\}|\bnever\b/;

export const changes = [
  {
    from: ["0.1.0", "0.2.0"],
    row: "`Ending` has an optional `overdue`",
    undo: (type) => type.replaceAll(ENDING.join(" | "), PLAIN_ENDING.join(" | ")),
  },
  {
    from: ["0.1.0"],
    row: "`chainAllAsync` of a source of `any`",
    covers: ({ name, kind, error }) => !error && /chainAll/.test(name) && kind === "Node stream",
  },
  {
    from: ["0.3.0"],
    row: "The items were `unknown`",
    covers: ({ kind, was, error }) =>
      !error && OUR_SOURCES.includes(kind) && UNKNOWN_ITEM.test(was),
  },
  {
    from: ["0.3.0"],
    row: "The rest had `NotFound`",
    covers: ({ name, code, error }) =>
      !error && /partition|filterFalse/.test(name) && code.includes("instanceof NotFound"),
  },
  {
    from: ["0.3.0"],
    row: "`starMapAsync` of a generic `Source<T>`",
    covers: ({ name, kind }) => name === "single.starMapAsync" && /^generic \w*Source/.test(kind),
  },
  {
    from: ALL,
    row: "Had the record's symbol keys",
    covers: ({ name, was, type }) =>
      /Keyed/.test(name) && was.replace(/__@tag: \w+; /, "") === type,
  },
  {
    from: ["0.1.0"],
    row: "A type guard over a generic `Source<T>`",
    covers: ({ kind, code, error }) =>
      !error && /^generic \w*Source$/.test(kind) && code.includes("typeof a"),
  },
  {
    from: ["0.1.0", "0.2.0"],
    row: "`AsyncSource` has a web stream as a member",
    covers: ({ name, kind, error }) =>
      !error && name === "single.flattenAsync" && kind === "generic AsyncSource",
  },
];
