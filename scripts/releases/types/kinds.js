// The kinds of source that every function and method is called with.

/**
 * - `type`: has `Item` where the item's type goes. `literal` is written into the call instead.
 * - `generic`: the type parameter of the function that makes the call.
 * - `isAsync`: only for async functions and methods.
 * - `isNewItem`: its items differ from those before it, which matters to a method without a source.
 * - `hosts`: where it is compiled, if not only for Node.
 */
const KINDS = {
  array: { type: "Item[]", isNewItem: true },
  "array literal": { literal: true },
  tuple: { type: "readonly [Item, Item]" },
  Set: { type: "Set<Item>" },
  Map: { type: "Map<string, Item>", isNewItem: true },
  string: { type: "string", isNewItem: true },
  record: { type: "{ a: Item; b: Item; [tag]: Item }" },
  generator: { type: "Generator<Item, void>" },
  union: { type: "Item[] | Set<string | null>", isNewItem: true },
  "results and errors": {
    type: "(User | NotFound)[]",
    guard: "a instanceof NotFound",
    isNewItem: true,
  },
  "generic items": { type: "T[]", generic: "T extends Bound", isNewItem: true },
  "generic source": { type: "S", generic: "S extends types.Source<Bound>" },
  Source: { type: "types.Source<Item>" },
  "Source of anything": { type: "types.Source" },
  "generic Source": { type: "types.Source<T>", generic: "T extends Bound" },

  promise: { type: "Promise<Item[]>", isAsync: true },
  "array of promises": { type: "Promise<Item>[]", isAsync: true },
  "async generator": { type: "AsyncGenerator<Item, void>", isAsync: true },
  "Node stream": { type: 'import("node:stream").Readable', isAsync: true, isNewItem: true },
  "web stream": { type: "ReadableStream<Item>", isAsync: true, hosts: ["node", "browser"] },
  "async union": { type: "types.Source<Item> | AsyncIterable<Item>", isAsync: true },
  "generic async source": {
    type: "S",
    generic: "S extends types.AsyncSource<Bound>",
    isAsync: true,
  },
  AsyncSource: { type: "types.AsyncSource<Item>", isAsync: true, hosts: ["node", "browser"] },
  "generic AsyncSource": {
    type: "types.AsyncSource<T>",
    generic: "T extends Bound",
    isAsync: true,
  },
};

/** What the kinds refer to. */
export const DECLARATIONS = `
import type * as types from "iterwise";
export interface User { name: string }
export class NotFound extends Error {}
export const tag = Symbol();`;

const SYNC_SOURCES = /^(Stream|Cached|Peekable|Pair|ValueSet|ValueMap|ZipTuple|AsyncZipTuple)$/;
const ASYNC_SOURCES = /^(AsyncStream|AsyncCached|AsyncPeekable|Channel)$/;
/** These differ between releases, and would in every call. Some result or callback has each. */
const CHANGED = /^(Ending|ItemOf|AsyncItemOf)$/;

/**
 * The kinds for a build that exports `aliases`, each as `{ name, type }`. Those that are sources
 * make one union, and the others one union of items: a kind for each would double the time.
 */
export function kindsFor(aliases) {
  const others = aliases.filter(({ name }) => !(name in KINDS));
  const unionOf = (isWanted) =>
    others
      .filter(({ name }) => isWanted(name))
      .map(({ type }) => type)
      .join(" | ");
  const isItem = (name) =>
    !CHANGED.test(name) && !SYNC_SOURCES.test(name) && !ASYNC_SOURCES.test(name);
  return Object.entries({
    ...KINDS,
    "our sources": { type: unionOf((name) => SYNC_SOURCES.test(name)) },
    "our async sources": { type: unionOf((name) => ASYNC_SOURCES.test(name)), isAsync: true },
    "our items": { type: `(${unionOf(isItem)})[]` },
  }).map(([name, kind]) => ({ name, hosts: ["node"], ...kind }));
}
