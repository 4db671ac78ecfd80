import assert from "node:assert/strict";
import { test } from "node:test";
import * as iterwise from "../../dist/esm/index.js";
import { namespaces } from "../../scripts/namespaces.js";
import { everydayWords } from "../search/everydayWords.js";

const { Stream, AsyncStream } = iterwise;

/** What a stream has that is no operation. */
const PLUMBING = /^(length|name|prototype|constructor|items|chained|toJSON|(via|terminal)(With)?)$/;

const functions = namespaces.flatMap((page) =>
  Object.keys(iterwise[page]).map((name) => ({ page, name })),
);
const ofRoot = Object.keys(iterwise)
  .filter((name) => !namespaces.includes(name) && !/(Error|Stream)$/.test(name))
  .filter((name) => !namespaces.some((page) => iterwise[page][name] === iterwise[name]))
  .map((name) => ({ page: "root", name }));
const methodsOf = (page, Class) =>
  [Class, Class.prototype]
    .flatMap((owner) => Object.getOwnPropertyNames(owner))
    .filter((name) => !PLUMBING.test(name))
    .map((name) => ({ page, name }));
const methods = [...methodsOf("Stream", Stream), ...methodsOf("AsyncStream", AsyncStream)];
const entries = [...functions, ...ofRoot, ...methods, { page: "pipe", name: "pipe" }];

function hasWords({ page, name }) {
  if (everydayWords.has(`${page}.${name}`)) return true;
  if (!page.endsWith("Stream")) return everydayWords.has(`${page}.${name.replace(/Async$/, "")}`);
  const bare = name.replace(/^of|With$/, "").toLowerCase();
  const hasFunction = functions.some((each) =>
    [bare, name.toLowerCase()].includes(each.name.toLowerCase()),
  );
  return hasFunction || everydayWords.has(`Stream.${name}`);
}

test("every operation has a line in everydayWords.txt", () => {
  assert.deepEqual(
    entries.filter((entry) => !hasWords(entry)),
    [],
  );
});

test("every line of everydayWords.txt is about an operation", () => {
  const names = entries.map(({ page, name }) => `${page}.${name}`);
  assert.deepEqual(
    [...everydayWords.keys()].filter((name) => !names.includes(name)),
    [],
  );
});
