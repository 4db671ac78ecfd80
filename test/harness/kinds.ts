interface Kind {
  name: string;
  /** Whether this kind of source can hold exactly these items. Default: yes. */
  fits?: (items) => boolean;
  make: (items) => unknown;
}

const isPair = (item) => Array.isArray(item) && item.length === 2;
const areUnique = (items) => new Set(items).size === items.length && !items.some(isMinusZero);
const isMinusZero = (item) => Object.is(item, -0);
const areEntries = (items) => items.every(isPair) && areUnique(items.map(([key]) => key));

function* generate(items) {
  yield* items;
}

async function* generateAsync(items) {
  yield* items;
}

const bare = (iterator) => ({ next: () => iterator.next() });

export const SYNC_KINDS: Kind[] = [
  { name: "array", make: (items) => Object.freeze([...items]) },
  { name: "set", fits: areUnique, make: (items) => new Set(items) },
  { name: "map", fits: areEntries, make: (items) => new Map(items) },
  {
    name: "record",
    fits: (items) =>
      areEntries(items) && items.every(([key]) => typeof key === "string" && /^\D/.test(key)),
    make: Object.fromEntries,
  },
  {
    name: "string",
    fits: (items) => items.every((item) => typeof item === "string" && [...item].length === 1),
    make: (items) => items.join(""),
  },
  {
    name: "typed array",
    fits: (items) => items.every((item) => typeof item === "number"),
    make: (items) => new Float64Array(items),
  },
  { name: "generator", make: generate },
  { name: "bare iterator", make: (items) => bare(generate(items)) },
];

export const ASYNC_KINDS: Kind[] = [
  ...SYNC_KINDS,
  { name: "async generator", make: generateAsync },
  {
    name: "async iterable",
    make: (items) => ({ [Symbol.asyncIterator]: () => generateAsync(items) }),
  },
  { name: "bare async iterator", make: (items) => bare(generateAsync(items)) },
  { name: "promise of an array", make: async (items) => [...items] },
  { name: "promise of an async generator", make: async (items) => generateAsync(items) },
  { name: "array of promises", make: (items) => items.map(async (item) => item) },
  {
    name: "generator of thenables",
    make: (items) => generate(items.map((item) => ({ then: (resolve) => resolve(item) }))),
  },
];

/** Freezes the arrays among the items, so that a change to an input throws. */
export function frozen(items) {
  for (const item of items) if (Array.isArray(item)) Object.freeze(frozen(item));
  return items;
}
