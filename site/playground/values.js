// Values and errors as text.
import { AsyncStream, Stream } from "iterwise";
import { inspect } from "node-inspect-extracted";
import { pause } from "./pendingWork.js";

export const OPTIONS = { depth: 8, breakLength: 80, compact: 10 };

const FIRST_ITEMS = 10;
const LONGEST_WAIT_MS = 2000;

export const show = (value) => inspect(value, OPTIONS);

/** On one line if it fits, where `inspect` would set more than six items in columns. */
function showList(items) {
  const line = `[ ${items.map(show).join(", ")} ]`;
  return items.length > 0 && line.length <= OPTIONS.breakLength ? line : show(items);
}

export function describeError(error, depth = 0) {
  if (!(error instanceof Error)) return show(error);
  const causes = [
    ...("cause" in error ? [error.cause] : []),
    ...(error instanceof AggregateError ? error.errors : []),
  ];
  // An error may be its own cause.
  const lines =
    depth < 5 ? causes.map((cause) => `\ncaused by ${describeError(cause, depth + 1)}`) : [];
  return `${error.name}: ${error.message}${lines.join("").replaceAll("\n", "\n  ")}`;
}

export const isLazy = (value) =>
  value instanceof Stream ||
  value instanceof AsyncStream ||
  (typeof value?.next === "function" &&
    Boolean(value[Symbol.iterator] ?? value[Symbol.asyncIterator]));

/** How to see the items, if `text` shows a generator or a stream. */
export function lazyHintFor(text) {
  if (/\[AsyncGenerator\] \{\}|AsyncStream \{\}/.test(text)) {
    return "lazy: to see the items, use await toArrayAsync(…)";
  }
  return /\[Generator\] \{\}|Stream \{\}/.test(text)
    ? "lazy: to see the items, use [...items] or toArray(…)"
    : undefined;
}

/**
 * Reads the first items of a lazy value, and returns them as `{ text, hint }`. A read may never
 * return, so `onProgress` gets the items so far before each one.
 */
export async function preview(value, onProgress) {
  const isAsync = Symbol.asyncIterator in value;
  const isStream = value instanceof Stream || value instanceof AsyncStream;
  const kind = `${isAsync ? "Async" : ""}${isStream ? "Stream" : "Generator"}`;
  const items = [];
  const described = (hint) => ({ text: `${kind} ${showList(items)}`, hint });
  const tooLate = isAsync && pause(LONGEST_WAIT_MS);
  let iterator;
  try {
    iterator = value[isAsync ? Symbol.asyncIterator : Symbol.iterator]();
    for (;;) {
      onProgress(described("lazy: looking for the next item. If there is none, press Stop"));
      const result = isAsync ? await Promise.race([iterator.next(), tooLate]) : iterator.next();
      if (!result)
        return described(`lazy: these came in ${LONGEST_WAIT_MS / 1000} s, and more may follow`);
      if (result.done) return described("lazy: these are all its items");
      if (items.length === FIRST_ITEMS)
        return described(`lazy: the first ${FIRST_ITEMS} items, and there are more`);
      items.push(result.value);
    }
  } catch (error) {
    return described(`lazy: then it throws ${describeError(error)}`);
  } finally {
    // Not awaited: a generator that is stuck in a read does not close.
    (async () => iterator?.return?.())().catch(() => {});
  }
}

/** The state of a promise, as Node prints it. */
export async function describePromise(promise) {
  const settled = promise.then(show, (error) => `<rejected> ${describeError(error)}`);
  return `Promise { ${await Promise.race([settled, pause(0).then(() => "<pending>")])} }`;
}
