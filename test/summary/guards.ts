import { fresh, type Operation } from "../harness/operation.js";

const VALUES = {
  "an empty string": () => "",
  "a String object": () => new String("a"),
  "an array": () => ["a"],
  "a record": () => ({ next: 1 }),
  "a bare iterator": () => ({ next() {} }),
  "a generator": function* () {},
  "an async generator": async function* () {},
  "a number": () => 0,
  null: () => null,
  undefined: () => undefined,
};

const guard = (name, accepted): Operation => ({
  name: `summary.${name}`,
  shape: "plain",
  method: null,
  sample: [""],
  cases: Object.entries(VALUES).map(([kind, make]) => ({
    title: `is ${accepted.includes(kind)} for ${kind}`,
    args: [fresh(make)],
    gives: accepted.includes(kind),
  })),
});

const strings = ["an empty string", "a String object"];

export const guards: Operation[] = [
  guard("isString", strings),
  { ...guard("isIterable", [...strings, "an array", "a generator"]), twin: false },
  { ...guard("isAsyncIterable", ["an async generator"]), twin: false },
  { ...guard("isIterator", ["a bare iterator", "a generator", "an async generator"]), twin: false },
];
