import { invalid } from "../../arguments/checks.js";
import { needsTwin } from "../../arguments/twins.js";
import {
  isAsyncIterable,
  isIterable,
  isIterator,
  isPlainArray,
  isRecord,
  isThenable,
} from "../../guards.js";
import type { ItemOf, Source } from "../../types.js";
import { noteClosed } from "../failedStart.js";
import { closeAndThrow, Cursor } from "./cursor.js";
import { ArrayCursor, IteratorCursor } from "./sources.js";

export function checkSource(operation: string, name: string, source: unknown): void {
  if (isIterable(source)) return;
  if (isAsyncIterable(source) || isThenable(source)) throw needsTwin(operation, name, source);
  if (!isIterator(source) && !isRecord(source)) {
    throw invalid(operation, name, "an iterable, an iterator or a record", source);
  }
}

/** Checks `source` and takes its iterator, but reads nothing. The caller now has to close it. */
export function open<S extends Source>(
  operation: string,
  source: S,
  name?: string,
): Cursor<ItemOf<S>>;
export function open(operation: string, source: Source, name = "data"): Cursor<unknown> {
  if (isPlainArray(source)) return new ArrayCursor(source);
  const iterator = iteratorOf(operation, name, source);
  if (iterator instanceof Cursor) return iterator as Cursor<never>;
  return new IteratorCursor(iterator, operation, name, iterator === source && !isIterable(source));
}

/** Opens every source, or none: all are checked first, and a failure closes those already open. */
export function openAll<S extends Source>(
  operation: string,
  sources: readonly S[],
  nameAt: (index: number) => string = inputName,
): Cursor<ItemOf<S>>[] {
  for (const [index, source] of sources.entries()) checkSource(operation, nameAt(index), source);
  const inputs: Cursor<ItemOf<S>>[] = [];
  const openOnce = oncePerIterator((source: S) => open(operation, source, nameAt(inputs.length)));
  try {
    for (const source of sources) inputs.push(openOnce(source));
  } catch (error) {
    // An iterator is open from birth, so those not yet reached need closing too.
    const unreached = sources.slice(inputs.length + 1).filter(isIterator);
    noteClosed(error, [...sources.slice(0, inputs.length), ...unreached]);
    closeAndThrow([...inputs, ...unreached.map(openOnce)], error);
  }
  return inputs;
}

/** One iterator may be several inputs, as in `zip(it, it)`, and must still be closed only once. */
export function oncePerIterator<S, Opened extends { readonly origin: unknown }>(
  openOne: (source: S) => Opened,
): (source: S) => Opened {
  const known = new Map<unknown, Opened>();
  return (source) => {
    const opened = openOne(source);
    if (!known.has(opened.origin)) known.set(opened.origin, opened);
    return known.get(opened.origin)!;
  };
}

export function inputName(index: number): string {
  return `inputs[${index}]`;
}

function iteratorOf(operation: string, name: string, source: Source): Iterator<unknown> {
  // Not `isIterable`: that would be a second slow look-up for every step of a short pipeline.
  const iterate = (source as Partial<Iterable<unknown>> | undefined)?.[Symbol.iterator];
  if (typeof iterate === "function") return iterate.call(source);
  checkSource(operation, name, source);
  return isIterator(source) ? source : entriesOf(source as Record<string, unknown>);
}

function* entriesOf(record: Readonly<Record<string, unknown>>): Generator<[string, unknown]> {
  for (const key of Object.keys(record)) if (Object.hasOwn(record, key)) yield [key, record[key]];
}
