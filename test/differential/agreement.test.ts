import fc from "fast-check";
import * as peer from "itertools-ts";
import * as iterwise from "../../src/index.js";
import { table } from "../contract/table.js";
import { anyItem, runs } from "../harness/arbitraries.js";
import { accepts, formsOf, isStatic } from "../harness/forms.js";
import { ASYNC_KINDS, SYNC_KINDS } from "../harness/kinds.js";
import { ENDLESS, inputsOf } from "../harness/operation.js";
import { sharedArguments } from "./arguments.js";

const peerNames = Object.entries(peer).flatMap(([owner, value]) => {
  if (owner === "default") return [];
  if (typeof value === "object") return Object.keys(value).map((name) => `${owner}.${name}`);
  if (!owner.endsWith("Stream")) return owner;
  const statics = Object.getOwnPropertyNames(value).filter(isStatic);
  const methods = Object.getOwnPropertyNames(value.prototype).filter(
    (name) => name !== "constructor",
  );
  return [...statics, ...methods].map((name) => `${owner}.${name}`);
});

const sharedForms = table
  .filter(({ name }) => name in sharedArguments)
  .flatMap((operation) => {
    const theirForms = formsOf(operation, peer);
    return formsOf(operation).map((ours, at) => ({
      name: ours.name,
      operation,
      ours,
      theirs: theirForms[at],
    }));
  })
  .filter(({ name }) => peerNames.includes(name));

/** Uses of what the table has no shared form for: each takes a library and some items. */
const otherUses = {
  createPipe: ({ createPipe, set, transform }, data) =>
    createPipe(set.distinct, transform.toArray).add((unique) => [unique, unique.length])(data),
  InvalidArgumentError: ({ InvalidArgumentError }) => new InvalidArgumentError("a").message,
  LengthError: ({ LengthError }) => new LengthError("a").message,
};
for (const facade of ["Stream", "AsyncStream"]) {
  const watching = (method, see) => async (library, data) => {
    const seen = [];
    const stream = library[facade].of(data)[method]((given) => void seen.push(see(given)));
    return [await stream.toArray(), await Promise.all(seen)];
  };
  otherUses[`${facade}.of`] = (library, data) => library[facade].of(data).toArray();
  otherUses[`${facade}.ofEmpty`] = (library, data) =>
    library[facade].ofEmpty().chainWith(data).toArray();
  otherUses[`${facade}.peek`] = watching("peek", (item) => item);
  otherUses[`${facade}.peekStream`] = watching("peekStream", (same) => same.toArray());
}

/** itertools-ts takes promises and records in only some places, and needs an array that it may change. */
const kindsFor = ({ name, operation, ours }) =>
  (/Async/.test(name) ? ASYNC_KINDS : SYNC_KINDS)
    .filter((kind) => !/promise|thenable|record/.test(kind.name))
    .filter((kind) => !(kind.name === "map" && ours.isMethod && operation.readsMapValues))
    .map((kind) => (kind.name === "array" ? { ...kind, make: (items) => [...items] } : kind));

/** What a call gives. A lazy result is read until it ends, fails or looks endless. */
async function outcomeOf(call, isLazy = true) {
  const items = [];
  try {
    const result = await call();
    if (!isLazy) return { result };
    const iterator =
      (result[Symbol.asyncIterator] ?? result[Symbol.iterator])?.call(result) ?? result;
    while (items.length < ENDLESS) {
      const { done, value } = await iterator.next();
      if (done) break;
      items.push(value);
    }
    return { items };
  } catch (error) {
    // Every error of itertools-ts's own is named "Error".
    if (!["LengthError", "Error"].includes(error.name)) throw error;
    return { items, failed: true };
  }
}

async function observe({ name, shape }, form, args, kind) {
  const build = () => form.build(args, { source: kind.make });
  if (name === "transform.tee") return Promise.all(build().map(lookThenRead));
  const outcome = await outcomeOf(build, shape === "lazy" || name.startsWith("transform.toAsync"));
  const isRandom = /booleans|percentage/.test(name);
  return isRandom ? outcome.items.map((item) => [typeof item, item >= 0 && item <= 1]) : outcome;
}

/** The branches of the methods are streams, which cannot look ahead. */
const lookThenRead = async (branch) => [
  await branch.valid?.(),
  await branch.current?.(),
  await outcomeOf(() => branch),
];

test("every function and method of itertools-ts is compared", () => {
  const compared = [...sharedForms.map(({ name }) => name), ...Object.keys(otherUses)];
  expect(compared.sort()).toEqual([...peerNames].sort());
});

test.each(sharedForms)("$name agrees", (shared) => {
  const { operation, ours, theirs } = shared;
  const args = sharedArguments[operation.name].filter((each) => accepts(ours, each));
  const kinds = kindsFor(shared);
  return fc.assert(
    fc.asyncProperty(args, fc.noBias(fc.nat()), async (args, pick) => {
      const fitting = kinds.filter(({ fits }) => !fits || inputsOf(args).every(fits));
      const kind = fitting[pick % fitting.length];
      expect([kind.name, await observe(operation, ours, args, kind)]).toStrictEqual([
        kind.name,
        await observe(operation, theirs, args, kind),
      ]);
    }),
    runs(ours.isMethod ? 15 : 40),
  );
});

test.each(Object.entries(otherUses))("%s agrees", (_, use) =>
  fc.assert(
    fc.asyncProperty(fc.array(anyItem), async (data) => {
      expect(await use(iterwise, [...data])).toStrictEqual(await use(peer, [...data]));
    }),
    runs(15),
  ),
);
