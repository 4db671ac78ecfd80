import * as iterwise from "../../src/index.js";
import { isStatic } from "../harness/forms.js";
import { everyForm, table } from "./table.js";

/** Methods without a namespace function. They are tested in test/stream. */
const STREAM_ONLY = [
  "of",
  "ofEmpty",
  "ofFactory",
  "peekStream",
  "pipe",
  "prependWith",
  ...["from", "take", "drop", "some", "every", "reduce"],
];

const INTERNAL = [
  "chained",
  "constructor",
  "items",
  "terminal",
  "terminalWith",
  "toJSON",
  "via",
  "viaWith",
];

function methodsOf(Facade) {
  const names = Object.getOwnPropertyNames(Facade).filter(isStatic);
  for (let level = Facade.prototype; level !== Object.prototype;) {
    names.push(...Object.getOwnPropertyNames(level));
    level = Object.getPrototypeOf(level);
  }
  return names.filter((name) => !INTERNAL.includes(name));
}

const exported = Object.entries(iterwise).flatMap(([owner, value]) => {
  if (owner.endsWith("Stream")) return methodsOf(value).map((name) => `${owner}.${name}`);
  return typeof value === "object" ? Object.keys(value).map((name) => `${owner}.${name}`) : [];
});

const registered = [
  ...everyForm.map(({ form }) => form.name),
  ...STREAM_ONLY.flatMap((name) => [`Stream.${name}`, `AsyncStream.${name}`]),
  "Stream.toAsync",
];

test("every function and method is in the table", () => {
  expect(exported.filter((name) => !registered.includes(name))).toEqual([]);
});

test("every operation has the twin and the methods that the table gives it", () => {
  expect(registered.filter((name) => !exported.includes(name))).toEqual([]);
});

test("no name is registered twice", () => {
  expect(registered.filter((name, at) => registered.indexOf(name) !== at)).toEqual([]);
});

test("every operation has behaviour cases and a model", () => {
  const lacking = table.filter(({ shape, cases, model, random, exempt }) => {
    const needsModel = shape !== "plain" && !exempt?.model;
    return cases.length === 0 || (needsModel && !(model && random));
  });
  expect(lacking.map(({ name }) => name)).toEqual([]);
});
