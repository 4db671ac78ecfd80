// Runs the README's install commands with each major version of npm.
import assert from "node:assert/strict";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { installed } from "../runtimes/index.js";
import { run } from "./run.js";

/** Each npm, and a Node that it supports. */
const NPMS = [
  ["10.9.11", "node20"],
  ["11.21.3", "node20"],
  ["12.2.3", "node24"],
];

/** Makes a project with the programs of `consumer/`, and nothing installed. */
export function makeConsumer(folder) {
  cpSync("scripts/package/consumer", folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  return folder;
}

export function testInstalls(scratch, tarball) {
  const commands = readFileSync("README.md", "utf8").match(/^npm install [^#\n]*[^#\s]/gm);
  assert.equal(commands.length, 2);
  // The git URL gives the last commit, without the changes since.
  const withRealPath = (word) =>
    word
      .replace("file:///path/to/iterwise", () => pathToFileURL(process.cwd()).href)
      .replace(/^\/path\/to\/iterwise-.*\.tgz$/, () => tarball);

  for (const [version, node] of NPMS) {
    test(`npm ${version}`, async (context) => {
      const home = join(scratch, `npm-${version}`);
      const env = installNpm(home, version, node);
      for (const [index, command] of commands.entries()) {
        await context.test(`import and require work after ${command}`, () => {
          const folder = makeConsumer(join(scratch, `consumer-${version}-${index}`));
          run("npm", command.split(" ").slice(1).map(withRealPath), folder, env);
          for (const file of ["import.mjs", "require.cjs"])
            assert.equal(run("node", [file], folder, env), "1a 2b 1a 2b ", file);
        });
      }
    });
  }
}

/** Returns the environment in which `npm` and `node` are those versions. */
function installNpm(folder, version, node) {
  mkdirSync(folder);
  run("npm", ["install", "--prefix", ".", "--no-audit", "--no-fund", `npm@${version}`], folder);
  const path = [join(folder, "node_modules/.bin"), installed(`${node}/bin`), process.env.PATH];
  const env = {
    PATH: path.join(delimiter),
    npm_config_audit: "false",
    npm_config_prefer_offline: "true",
  };
  assert.equal(run("npm", ["--version"], folder, env).trim(), version);
  return env;
}
