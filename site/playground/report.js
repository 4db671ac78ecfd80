import { formatWithOptions, inspect } from "node-inspect-extracted";
import { adviceOnError } from "./modules.js";
import { hasPendingWork } from "./pendingWork.js";
import {
  describeError,
  describePromise,
  isLazy,
  lazyHintFor,
  OPTIONS,
  preview,
  show,
} from "./values.js";

/** An endless loop that logs must not flood the page, or Stop could not be clicked. */
const MOST_LINES = 500;
const MOST_CHARACTERS = 10_000;

/** What stack traces call the user's code. */
export const FILE_NAME = "playground-code";
const LINE_IN_STACK = new RegExp(`${FILE_NAME}:(\\d+)`);

/** Stands for a promise until the run ends: to ask for its state would mark it as handled. */
const UNKNOWN_PROMISE = "Promise { … }";
let shownPromises = [];
Promise.prototype[inspect.custom] = function () {
  shownPromises.push(this);
  return UNKNOWN_PROMISE;
};

const cut = (text) => (text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text);

/**
 * What a run reports to. Each line of output goes to `send` as `{ id, kind, text, code, note, hint }`.
 * A line may be sent again with more to say. A `note` is a warning, and a `hint` is not.
 */
export function createReport(send) {
  let count = 0;
  let lateErrors = 0;
  let statementLine;
  const revisions = [];

  function add(kind, makeText, details) {
    count += 1;
    if (count === MOST_LINES + 1)
      send({ id: 0, kind: "log", text: "Further output is not shown." });
    // Past the limit, one error is still shown: it tells why the run ended.
    if (count > MOST_LINES && (kind !== "error" || ++lateErrors > 1)) return undefined;
    const id = count;
    shownPromises = [];
    const text = cut(makeText());
    const promises = shownPromises.splice(0);
    const line = { id, kind, text, hint: lazyHintFor(text), ...details?.() };
    send(line);
    if (promises.length > 0) revisions.push([line, () => withStates(text, promises)]);
    return line;
  }

  function addError(error, fallbackLine) {
    const line = LINE_IN_STACK.exec(error?.stack)?.[1] ?? fallbackLine;
    const text = () => [describeError(error), adviceOnError(error)].filter(Boolean).join(". ");
    add("error", text, () => ({ hint: line && `line ${line}` }));
  }

  function previewLater(line, value, { isLast, isSelfContained }) {
    const isUnobserved = isSelfContained || (isLast && !hasPendingWork());
    if (line && isUnobserved && isLazy(value))
      revisions.push([line, (update) => preview(value, update)]);
  }

  const addLog = (...values) => add("log", () => formatWithOptions(OPTIONS, ...values));

  const report = {
    /** Notes the line of the statement that is starting, for errors whose stack lacks it. */
    at: (line) => void (statementLine = line),
    log: (...values) => void addLog(...values),
    /** Makes the `console.log` of a statement that logs one value. */
    logger: (facts) => (value) => previewLater(addLog(value), value, facts),
    /** The error that ends the program. */
    failure: (error) => addError(error, statementLine),
    /** An error of a timer, or of a promise that nothing awaits. */
    error: (error) => addError(error),
    last: (code, value, ...rest) => value !== undefined && report.value(code, value, ...rest),
    value(code, value, expected, facts) {
      const sorted = (each) => inspect(each, { ...OPTIONS, sorted: true });
      const details = () => ({
        code,
        note: noteOn(expected, (it) => sorted(it) === sorted(value)),
      });
      const line = add("value", () => show(value), details);
      previewLater(line, value, facts);
    },
    thrown(code, error, expected) {
      const details = () => ({ code, note: noteOn(expected, (Class) => error instanceof Class) });
      add("thrown", () => describeError(error), details);
    },
    /** Looks into the promises and lazy values that were shown, now that it can change nothing. */
    async finish() {
      for (const [line, revise] of revisions.splice(0)) {
        const update = ({ text, hint }) => send({ ...line, text: cut(text), hint });
        update(await revise(update));
      }
    },
  };
  return report;
}

async function withStates(text, promises) {
  const states = await Promise.all(promises.map(describePromise));
  return {
    text: text.replaceAll(UNKNOWN_PROMISE, (unknown) => states.shift() ?? unknown),
    hint: "its state at the end of the run",
  };
}

function noteOn(expected, agrees) {
  try {
    return !expected || agrees(expected()) ? undefined : "differs from the comment";
  } catch {
    return "the comment is not a value";
  }
}
