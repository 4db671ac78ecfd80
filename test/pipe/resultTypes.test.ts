// Compiles a call of every step on every kind of data, and holds it to the call of its function.
import { resolve } from "node:path";
import ts from "typescript";
import { stepsOf } from "../../scripts/steps/operations.js";
import { nodesIn } from "../../scripts/steps/syntax.js";
import { callsOf, DATA } from "./calls.js";

const HEADER = `
import * as root from "../../src/index.js";
import * as steps from "../../src/pipe/index.js";
declare const anything: never;
declare const dates: Date[];
${Object.entries(DATA)
  .map(([name, type]) => `declare const ${name}Data: ${type};`)
  .join("\n")}
`;

const FORMAT =
  ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

const tsconfig = ts.readConfigFile("tsconfig.json", ts.sys.readFile).config;
const { options } = ts.parseJsonConfigFileContent(tsconfig, ts.sys, ".");
const library = ts.createProgram(["src/index.ts"], options);
const steps = stepsOf(library.getTypeChecker(), library.getSourceFile("src/index.ts"));

const cases = steps.flatMap((step) =>
  Object.keys(DATA).flatMap((kind) =>
    callsOf(library.getTypeChecker(), step, `${kind}Data`).map(({ direct, args }) => ({
      step,
      kind,
      direct,
      piped: `steps.pipe(${kind}Data, steps.${step.name}(${args}))`,
      kept: `steps.${step.name}(${args})(${kind}Data)`,
      uncalled: `steps.pipe(${kind}Data, steps.${step.name})`,
      withData: `steps.${step.name}(${kind}Data, ${args})`,
    })),
  ),
);

/** Compiles the expressions. Gives the types of each and of its callbacks' items, or `"error"`. */
function compile(expressions: string[]) {
  const path = resolve("test/pipe/generated.ts").replaceAll("\\", "/");
  const unique = [...new Set(expressions)];
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => (file === path ? HEADER + unique.join(";\n") : ts.sys.readFile(file));
  const program = ts.createProgram([path], options, host);
  const checker = program.getTypeChecker();
  const file = program.getSourceFile(path);
  const lineOf = (position) => file.getLineAndCharacterOfPosition(position).line;
  const errorLines = new Set(
    program.getSemanticDiagnostics(file).map(({ start }) => lineOf(start)),
  );
  const typeOf = (node) => checker.typeToString(checker.getTypeAtLocation(node), undefined, FORMAT);

  const outcomes = file.statements.filter(ts.isExpressionStatement).map(({ expression }) => {
    if (errorLines.has(lineOf(expression.getStart()))) return "error";
    return [expression, ...nodesIn(expression).filter(ts.isParameter)].map(typeOf).join(" with ");
  });
  return new Map(unique.map((expression, at) => [expression, outcomes[at]]));
}

const hasNoCallback = ({ direct }) => !direct.includes("=>");
const annotated = cases
  .filter((each) => !hasNoCallback(each) && ["array", "record", "promise"].includes(each.kind))
  .map(({ kind, direct, piped, kept }) => {
    const annotate = (call) => call.replaceAll("(a)", `(a: root.AsyncItemOf<typeof ${kind}Data>)`);
    return { direct: annotate(direct), piped: annotate(piped), kept: annotate(kept) };
  });
const mistakes = cases.filter(({ kind }) => kind === "numbers" || kind === "asyncGenerator");
let outcomes;
beforeAll(() => {
  outcomes = compile([
    ...cases.flatMap(({ direct, piped }) => [direct, piped]),
    ...cases.filter(hasNoCallback).map(({ kept }) => kept),
    ...annotated.flatMap(Object.values),
    ...mistakes.flatMap(({ uncalled, withData }) => [uncalled, withData]),
  ]);
}, 600_000);
const compiles = (expression) => outcomes.get(expression) !== "error";

const differences = (list, form) =>
  list
    .filter((each) => outcomes.get(each[form]) !== outcomes.get(each.direct))
    .map((each) => `${each[form]}: ${outcomes.get(each[form])}, not ${outcomes.get(each.direct)}`);

test("every step is tried on data that its function takes", () => {
  const tried = new Set(cases.filter(({ direct }) => compiles(direct)).map(({ step }) => step));
  expect(steps.length).toBeGreaterThan(300);
  expect(steps.filter((step) => !tried.has(step)).map(({ name }) => name)).toEqual([]);
});

test("in a pipe, a step has the types of its function, and rejects the same data", () => {
  expect(differences(cases, "piped")).toEqual([]);
});

test("so does a step without a callback that is made outside a pipe", () => {
  const valid = cases.filter((each) => hasNoCallback(each) && compiles(each.direct));
  expect(differences(valid, "kept")).toEqual([]);
});

test.each(["piped", "kept"])("so does a %s step whose callback is annotated", (form) => {
  expect(
    differences(
      annotated.filter(({ direct }) => compiles(direct)),
      form,
    ),
  ).toEqual([]);
});

test("a step that was not called does not compile", () => {
  expect([...new Set(mistakes.map(({ uncalled }) => uncalled))].filter(compiles)).toEqual([]);
});

test("data passed to a step does not compile, unless it could be a further input", () => {
  const fixed = mistakes.filter(({ step, direct }) => {
    const { parameters } = step.overloads[0];
    return (
      !parameters.some(({ name }) => /^(inputs|others)$/.test(name.getText())) && compiles(direct)
    );
  });
  expect(fixed.map(({ withData }) => withData).filter(compiles)).toEqual([]);
});
