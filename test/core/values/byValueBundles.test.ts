// `byValue` brings its own tables, so these run on bundles, from which unused code is dropped.
import { runInThisContext } from "node:vm";
import { buildSync } from "esbuild";

function bundle(names, expression) {
  const contents = `import { ${names} } from "./src/index.ts"; export default ${expression};`;
  const stdin = { contents, resolveDir: "." };
  const options = { stdin, bundle: true, write: false, globalName: "program" };
  return buildSync(options).outputFiles[0].text;
}

const run = (code) => runInThisContext(`(() => { ${code}; return program.default; })()`);

test("keyed functions bring no tables by themselves", () => {
  const names =
    "distinct, distinctConsecutive, groupBy, toFrequencies, innerJoin, walk, mapConcurrent, crawl";
  expect(bundle(names, `[${names}]`)).not.toMatch(/ValueMap =|ValueSet =|function snapshotOf/);
});

test.each([
  "Object.assign((item) => item, byValue())",
  "Object.assign((item) => item, { isByValue: byValue().isByValue })",
])("a mark works when it is copied, as in %s", (key) => {
  const names = "distinct, distinctConsecutive, toFrequencies";
  const counts = `[${names}].map((operation) => [...operation([[1], [1]], ${key})].length).join()`;
  expect(run(bundle(`byValue, ${names}`, counts))).toBe("1,1,1");
});

test("a mark that was made without byValue throws, and does not go by identity", () => {
  const code = bundle(
    "distinct",
    "distinct([], Object.assign((item) => item, { isByValue: true }))",
  );
  expect(() => run(code)).toThrow("key must be marked by calling byValue");
});
