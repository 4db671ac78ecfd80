// Loads the library into a bare realm, in which one global of the host is missing or throws.
import { Readable } from "node:stream";
import { createInterface } from "node:readline";
import { inspect } from "node:util";
import { createContext, Script } from "node:vm";
import { buildSync } from "esbuild";
import { Linter } from "eslint";
import { table } from "../../contract/table.js";
import { formsOf, run } from "../../harness/forms.js";
import { nextTurn, Probe } from "../../harness/probe.js";

const HOST = {
  AbortController,
  clearTimeout,
  MessageChannel,
  performance,
  process,
  ReadableStream,
  // A timer that cannot be cleared must not keep the tests from ending.
  setTimeout: (callback, ms) => setTimeout(callback, ms).unref(),
  TextDecoder,
};

/** What cannot work without a global. Everything else must. */
const NEEDED_BY = {
  AbortController: [
    "flow.crawl",
    "flow.flatMapConcurrent",
    "flow.flatMapLatest",
    "flow.forEachConcurrent",
    "flow.mapLatest",
    "flow.mapConcurrent",
    "flow.paginate",
    "flow.tryMapConcurrent",
  ],
  ReadableStream: ["flow.toReadableStream"],
  setTimeout: [
    "flow.chunkwiseTimed",
    "flow.debounce",
    "flow.delay",
    "flow.interval",
    "flow.timeout",
    "a time-out that expires",
    "finalize with graceMs",
    "a Node stream that is left",
  ],
  TextDecoder: ["lines of bytes", "lines before bad bytes"],
};

const [{ text: bundle }] = buildSync({
  entryPoints: ["src/index.ts"],
  bundle: true,
  globalName: "iterwise",
  write: false,
}).outputFiles;
const script = new Script(`${bundle}; iterwise`);
const load = (globals) => script.runInContext(createContext(globals));

/** Throws when it is called, constructed or looked into. */
function stubOf(name) {
  const refuse = () => {
    throw new Error(`${name} is not supported`);
  };
  return new Proxy(function () {}, { apply: refuse, construct: refuse, get: refuse });
}

const without = (name) => Object.fromEntries(Object.entries(HOST).filter(([key]) => key !== name));
const withModules = (getBuiltinModule) => ({ ...HOST, process: { getBuiltinModule } });

const HOSTS = [
  ...Object.keys(HOST).flatMap((name) => [
    { title: `${name} is missing`, lacks: [name], globals: without(name) },
    { title: `${name} throws`, lacks: [name], globals: { ...HOST, [name]: stubOf(name) } },
  ]),
  { title: "getBuiltinModule is missing", lacks: [], globals: withModules(undefined) },
  { title: "getBuiltinModule throws", lacks: [], globals: withModules(stubOf("it")) },
  { title: "Node's modules are empty", lacks: [], globals: withModules(() => ({})) },
  { title: "Node's modules throw", lacks: [], globals: withModules(stubOf) },
  { title: "every global is missing", lacks: Object.keys(HOST), globals: {} },
];

const slowly = async function* (...items) {
  for (const item of items) yield await new Promise((resolve) => setTimeout(resolve, 2, item));
};

/** Paths to the host that the samples of the contract table do not take. */
const PROGRAMS = {
  "lines of bytes": ({ single }) => [...single.lines(Uint8Array.of(97, 10, 98))],
  "lines before bad bytes": ({ single }) => {
    const lines = single.lines(Uint8Array.of(97, 10, 0x80));
    return lines.next().value;
  },
  "a signal": ({ AsyncStream }) =>
    AsyncStream.of(slowly(1, 2)).abortable(new AbortController().signal).toArray(),
  "a time-out that expires": ({ AsyncStream }) =>
    AsyncStream.of(new Promise(() => {}))
      .timeout({ idleMs: 1 })
      .finalize(() => {})
      .catchError((error) => (error.name === "TimeoutError" ? ["late"] : Promise.reject(error)))
      .toArray(),
  "a long merge": ({ AsyncStream }) => AsyncStream.ofRange(0, 99).mergeWith([1]).toCount(),
  "finalize with graceMs": ({ AsyncStream }) =>
    AsyncStream.of([1])
      .finalize(() => {}, { graceMs: 5 })
      .toArray(),
  "a Node stream that is left": ({ AsyncStream }) =>
    AsyncStream.of(Readable.from([1, 2])).toFirst(),
  "a readline interface": ({ AsyncStream }) => {
    const lines = createInterface({ input: Readable.from(["a\nb"]) });
    const stream = AsyncStream.of(lines);
    lines.on("close", () => {});
    return stream.toArray();
  },
};

/** For each operation and program: what it gave or threw, and whether it left a source open. */
async function outcomesOn(globals) {
  const library = load(globals);
  const outcomes = [];
  for (const operation of table.filter(({ shape }) => shape !== "plain")) {
    for (const form of formsOf(operation, library)) {
      const probes = [];
      const source = (items) => probes[probes.push(new Probe(items, form.isAsync)) - 1].source;
      const outcome = await run(operation, form, operation.sample, { source }, 20);
      if (outcome.failed) await nextTurn();
      const leaks =
        outcome.failed && probes.some((probe) => probe.reads > 0 && probe.state === "open");
      outcomes.push({ name: operation.name, ...outcome, leaks });
    }
  }
  for (const [name, program] of Object.entries(PROGRAMS)) {
    try {
      outcomes.push({ name, gives: await program(library) });
    } catch (error) {
      outcomes.push({ name, failed: true, error });
    }
  }
  return outcomes;
}

const namesOf = (outcomes) => [...new Set(outcomes.map(({ name }) => name))].sort();
const shown = ({ name, gives }) => `${name}: ${inspect(gives, { depth: null })}`;

let expected;
beforeAll(async () => (expected = await outcomesOn({ ...HOST })));

test("the library uses no other global of the host", () => {
  const unknown = new Linter()
    .verify(bundle, { rules: { "no-undef": ["error", { typeof: true }] } })
    .map(({ message }) => /'(\w+)'/.exec(message)[1]);
  const optional = [...bundle.matchAll(/globalThis\.(\w+)/g)].map(([, name]) => name);
  expect(new Set([...unknown, ...optional])).toEqual(new Set(Object.keys(HOST)));
});

test("everything works with all of them", () => {
  expect(expected.filter(({ failed }) => failed)).toEqual([]);
  expect(expected.length).toBeGreaterThan(table.length);
});

test.each(HOSTS)("if $title, only what needs it fails, and names it", async (host) => {
  const outcomes = await outcomesOn(host.globals);
  const failures = outcomes.filter(({ failed }) => failed);
  const needy = host.lacks.flatMap((name) => NEEDED_BY[name] ?? []);
  expect(namesOf(failures.filter(({ leaks }) => leaks))).toEqual([]);
  expect(namesOf(failures)).toEqual([...new Set(needy)].sort());
  for (const { error } of failures) expect(error.message).toMatch(RegExp(host.lacks.join("|")));
  const works = (_, at) => !outcomes[at].failed;
  expect(outcomes.filter(works).map(shown)).toEqual(expected.filter(works).map(shown));
});
