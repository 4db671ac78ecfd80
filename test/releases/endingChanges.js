// The ways in which a run ends otherwise than on a release. `npm run check:releases` allows no others.
//
// row     Words from the changelog's row. The change counts only against the releases before that row.
// covers  Whether a difference is this change. `part` is "result", "finalized" or "isClosed".

const STOPS_SHORT = "a chain that stops short";

const isSlowReadable = ({ source }) =>
  /Readable.*(slow to close|never closes|sleeping)/.test(source);
const isDuplex = ({ source }) => source.startsWith("a duplex");
const wasCutOff = ({ was, is }) =>
  /^throws (Timeout|Abort)Error/.test(was) && /^gives|RangeError/.test(is);

/** A run that hung now ends, or a source is now closed or finalized. */
const goesFurther = ({ was, is }) => was === "hangs" || was === false || (was === 0 && is === 1);

export const changes = [
  {
    row: "A time-out or an abort while a run that has all its items",
    covers: (change) => isSlowReadable(change.situation) && wasCutOff(change),
  },
  {
    row: "under fake timers",
    covers: (change) =>
      change.situation.timers === "fake" && isSlowReadable(change.situation) && goesFurther(change),
  },
  {
    row: "A promised source that is still on its way",
    covers: ({ situation, was }) =>
      situation.source === "a promise that never settles" &&
      situation.stop === STOPS_SHORT &&
      was === "hangs",
  },
  {
    row: "A web stream that never finishes its `cancel`",
    covers: (change) =>
      change.situation.source.includes("cancel") &&
      change.situation.stop === STOPS_SHORT &&
      goesFurther(change),
  },
  {
    row: "`through` a `Duplex.from`",
    covers: (change) => isDuplex(change.situation) && (wasCutOff(change) || goesFurther(change)),
  },
  {
    row: "A stream of ours that a chain never reaches",
    covers: ({ situation, part, is }) =>
      situation.stop === STOPS_SHORT &&
      situation.finalize !== "no finalize" &&
      part !== "result" &&
      Number(is) === 1,
  },
  {
    row: "A directory from `opendir` that is not read",
    covers: ({ situation, is }) => situation.source === "a directory" && is === true,
  },
  {
    row: "Leaving the lines of a `readline` interface on a file",
    covers: ({ situation, is }) => situation.source === "the lines of a file" && is === true,
  },
  {
    // The file no longer flows to its end with nobody reading.
    row: "A `readline` interface, a child's output or a `fetch` body that waits for its turn",
    covers: ({ situation, part }) =>
      situation.source === "the lines of a file" &&
      situation.stop === STOPS_SHORT &&
      part === "isClosed",
  },
];
