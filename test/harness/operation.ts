import type fc from "fast-check";

/**
 * One row of the contract table. Argument lists are those of the namespace function, with each
 * source wrapped in `input()`, so that the harness can run them in every form on every kind of source.
 */
export interface Operation {
  /** As in `"single.map"`. The twin is this plus `Async`; `flow` has only the async forms. */
  name: string;
  /** A generator, one result, or no iteration at all (then only `cases` and `bad` apply). */
  shape: "lazy" | "terminal" | "plain";
  /** The streams' method, if it is not the function's name. `null`: there is none. */
  method?: string | null;
  twin?: false;
  /** For a deprecated name: the function that it stands for, and that its errors name. */
  aliasOf?: string;
  /** Typical arguments, with which every input is read and every callback is called. */
  sample: unknown[];
  /**
   * A naive version: takes the arguments with arrays for inputs, returns an array if lazy (of
   * at least `ENDLESS` items, to stand for an endless result).
   */
  model?: (...args) => unknown;
  /** Arguments on which the operation must agree with its model. */
  random?: fc.Arbitrary<unknown[]>;
  cases: Case[];
  /** Refused argument lists, besides a number for each input and callback of `sample`. */
  bad?: unknown[][];
  /** Arguments that hold `ODD_ITEMS`, where `sample` with those as its items will not do. */
  odd?: unknown[];
  /** Turns an unusual result, such as `tee`'s branches, into the iterator to test. */
  view?: (result) => unknown;
  /** It reads a `Map` as its values, so behaviour cases do not run on one. */
  readsMapValues?: true;
  /** Rules that the operation departs from by design, each with the reason. */
  exempt?: Partial<Record<Rule, string>>;
}

export type Rule =
  | "generator protocol"
  | "closing"
  | "callback errors"
  | "source errors"
  | "odd items"
  | "own arrays"
  | "second run"
  | "any timing"
  | "model";

export interface Case {
  title: string;
  args: unknown[];
  /** The result, or for a lazy operation its items (before the error, if there is one). */
  gives?: unknown;
  /** An error class, or a pattern for the message. */
  throws?: unknown;
  /** Leave the loop after this many items. */
  take?: number;
  /** How often each input is asked for an item, counting the read that finds its end. */
  reads?: number[];
}

export const ENDLESS = 40;

export const ODD_ITEMS = [undefined, null, NaN, "", 0, "__proto__", undefined];

/** How many items to read for comparison with what the model gave. */
export const takeFor = (expected) => (expected?.length >= ENDLESS ? expected.length : Infinity);

export class Input {
  constructor(readonly items: readonly unknown[]) {}
}

export class Verbatim {
  constructor(readonly make: () => unknown) {}
}

/** A source with these items. */
export const input = (items: Iterable<unknown>) => new Input([...items]);

/** A function that twins do not await, such as a comparator. Others may be made to return promises. */
export const sync = (callback) => new Verbatim(() => callback);

/** A value with state, such as a seeded `rng`, made anew for each run. */
export const fresh = (make: () => unknown) => new Verbatim(make);

interface Replacements {
  source: (items: readonly unknown[], index: number) => unknown;
  callback?: (callback) => unknown;
  verbatim?: (marker: Verbatim) => unknown;
}

/** Fills in the markers of an argument list. Inputs may also stand in an array or a record. */
export function fillIn(args: unknown[], replacements: Replacements) {
  const { source, callback = (same) => same, verbatim = (marker) => marker.make() } = replacements;
  let count = 0;
  const fill = (value) => {
    if (value instanceof Input) return source(value.items, count++);
    if (value instanceof Verbatim) return verbatim(value);
    if (!holdsMarker(value)) return value;
    if (Array.isArray(value)) return value.map(fill);
    return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, fill(each)]));
  };
  return args.map((arg) => (typeof arg === "function" ? callback(arg) : fill(arg)));
}

function holdsMarker(value) {
  const members = typeof value === "object" && value !== null ? Object.values(value) : [];
  return members.some((member) => member instanceof Input || member instanceof Verbatim);
}

export function inputsOf(args: unknown[]) {
  const inputs: (readonly unknown[])[] = [];
  fillIn(args, { source: (items) => inputs.push(items) });
  return inputs;
}
