import { formatWithOptions, inspect } from "node-inspect-extracted";

/** An endless loop that logs must not flood the page, or Stop could not be clicked. */
const MOST_LINES = 500;
const MOST_CHARACTERS = 10_000;

const OPTIONS = { depth: 8, breakLength: 80, compact: 10 };

const describeError = (error) =>
  error instanceof Error ? `${error.name}: ${error.message}` : inspect(error, OPTIONS);

/** What a run reports to. Each line of output goes to `send` as `{ kind, text, code, note }`. */
export function createReport(send) {
  let count = 0;
  let lateErrors = 0;
  function add(kind, makeText, details) {
    count += 1;
    if (count === MOST_LINES + 1) send({ kind: "log", text: "Further output is not shown." });
    // Past the limit, one error is still shown: it tells why the run ended.
    if (count > MOST_LINES && (kind !== "error" || ++lateErrors > 1)) return;
    const text = makeText();
    const cut = text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text;
    send({ kind, text: cut, ...details?.() });
  }

  const report = {
    log: (...values) => add("log", () => formatWithOptions(OPTIONS, ...values)),
    error: (error) => add("error", () => describeError(error)),
    last: (code, value) => value !== undefined && report.value(code, value),
    value(code, value, expected) {
      const sorted = (each) => inspect(each, { ...OPTIONS, sorted: true });
      const details = () => ({
        code,
        note: noteOn(expected, (it) => sorted(it) === sorted(value)),
      });
      add("value", () => inspect(value, OPTIONS), details);
    },
    thrown(code, error, expected) {
      const details = () => ({ code, note: noteOn(expected, (Class) => error instanceof Class) });
      add("thrown", () => describeError(error), details);
    },
  };
  return report;
}

function noteOn(expected, agrees) {
  try {
    return !expected || agrees(expected()) ? undefined : "differs from the comment";
  } catch {
    return "the comment is not a value";
  }
}
