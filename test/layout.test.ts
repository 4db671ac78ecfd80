import { readdirSync } from "node:fs";
import * as iterwise from "../src/index.js";

const namespaces = Object.entries(iterwise).filter(([, value]) => typeof value === "object");

describe.each(namespaces)("src/%s", (namespace, exported) => {
  const operations = readdirSync(`src/${namespace}`)
    .filter((name) => name !== "index.ts" && name !== "internal")
    .map((name) => name.replace(".ts", ""));

  test("has a file for each public operation, and no other", () => {
    const isTwin = (name) => name.endsWith("Async");
    expect(operations.toSorted()).toEqual(
      Object.keys(exported)
        .filter((name) => !isTwin(name))
        .sort(),
    );
  });

  test("shares no logic from an operation's file", async () => {
    for (const name of operations) {
      const shared = Object.keys(await import(`../src/${namespace}/${name}.js`));
      expect(shared.filter((each) => each !== name && each !== `${name}Async`)).toEqual([]);
    }
  });
});

test.each(["src", "test"])("file names in %s are in camel case", (folder) => {
  const paths = readdirSync(folder, { encoding: "utf8", recursive: true });
  const camelCase = /(^|[\\/])[a-z][a-zA-Z]*(\.test|\.types)?(\.\w+)?$/;
  expect(paths.filter((path) => !camelCase.test(path))).toEqual([]);
});
