import { exports } from "../../package.json";
import { Checker } from "./checker/client.js";
import { allExamples, examplesIn } from "./extract.js";

/** Examples that put the checker itself to the test: code, and the fault to find in it, if any. */
const trials: Record<string, [code: string, fault?: RegExp]> = {
  "a deep value": ["new Map([[1, [NaN]]]); // => new Map([[1, [NaN]]])"],
  "a result over several lines": ["[1, 2]\n  .map(String);\n// => [\n//   '1', '2']"],
  "a rejection": ["await Promise.reject(new LengthError()); // throws LengthError"],
  "a subpath": ['import { zip } from "iterwise/multi";\nzip === multi.zip; // => true'],
  "a name that hides a root export": ["const [set] = [1];\nset; // => 1"],
  "a wrong value": ["[1, 2]; // => [1, '2']", /gives \[ 1, 2 \], not \[ 1, '2' \]/],
  "a wrong logged value": ["console.log(1); // => 2", /gives 1, not 2/],
  "a wrong value in a try block": ["try {\n1; // => 2\n} catch {}", /gives 1, not 2/],
  "a wrong error": ["JSON.parse(''); // throws TypeError", /throws SyntaxError.*not TypeError/],
  "a missing error": ["1; // throws Error", /throws nothing/],
  "an unstated error": ["1; // => 1\nJSON.parse('');", /It fails: SyntaxError/],
  "a wrong type": ["const n: string[] = transform.toArray([1]);\nn; // => [1]", /:2: TS2322/],
  "an implicit any": ["const same = (n) => n;\nsame(1); // => 1", /TS7006/],
  "no result": ["transform.toArray([1]);", /states no result/],
  "a result on a declaration": ["const n = 1; // => 2\nn; // => 1", /does not follow/],
  "a result that is never reached": ["for (const n of []) {\nn; // => 1\n}", /never reached/],
};

const trialCases = Object.entries(trials).map(([title, [code, fault]]) => ({
  title,
  fault,
  example: { file: "trial.md", line: 1, code: `${code}\n` },
}));
const examples = allExamples();
const entryPoints = Object.keys(exports)
  .filter((path) => !path.endsWith(".json") && path !== "./types")
  .map((path) => `src${path.slice(1)}/index.ts`);
const GAPS = "test/docs/fixtures/gaps.ts";

const checker = new Checker(
  [...examples, ...trialCases.map(({ example }) => example)],
  [...entryPoints, GAPS],
);
afterAll(() => checker.close());

for (const example of examples) {
  test(`${example.file}:${example.line} has the types and results that it states`, async () => {
    expect(await checker.faultsOf(example)).toEqual([]);
  });
}

test.each(entryPoints)("%s documents every export", async (file) => {
  expect(await checker.gapsIn(file)).toEqual([]);
});

describe("the checker", () => {
  for (const { title, example, fault } of trialCases) {
    test(`${fault ? "refuses" : "accepts"} ${title}`, async () => {
      expect(await checker.faultsOf(example)).toEqual(fault ? [expect.stringMatching(fault)] : []);
    });
  }

  test("finds missing doc comments and examples", async () => {
    expect(await checker.gapsIn(GAPS)).toEqual([
      "bare has no doc comment",
      "described has no example",
      "Complete.bare has no doc comment",
    ]);
  });

  test("finds examples in doc comments and in Markdown", () => {
    const source = "const a = 2 * 3;\n  /**\n   * ```ts\n   * a;\n   * ```\n   */";
    expect(examplesIn("a.ts", source)).toEqual([{ file: "a.ts", line: 3, code: "a;\n" }]);
    const markdown = "```sh\nls\n```\n\n```js\nb;\n```";
    expect(examplesIn("b.md", markdown)).toEqual([{ file: "b.md", line: 5, code: "b;\n" }]);
  });
});
