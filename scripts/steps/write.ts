// Derives the steps of `iterwise/pipe` from the root's functions. With --check, writes nothing, and
// fails if a file is missing, stale or left over.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import ts from "typescript";
import { filesOf, FOLDER } from "./files.js";
import { stepsOf } from "./operations.js";

const ROOT = "src/index.ts";

async function generate(): Promise<Map<string, string>> {
  const tsconfig: unknown = ts.readConfigFile("tsconfig.json", ts.sys.readFile).config;
  const { options } = ts.parseJsonConfigFileContent(tsconfig, ts.sys, ".");
  const program = ts.createProgram([ROOT], options);
  const checker = program.getTypeChecker();
  const files = filesOf(checker, stepsOf(checker, program.getSourceFile(ROOT)!));
  const style = await resolveConfig(ROOT);
  for (const [filepath, text] of files)
    files.set(filepath, await format(text, { ...style, filepath }));
  return files;
}

const files = await generate();
const present = existsSync(FOLDER) ? readdirSync(FOLDER).map((name) => `${FOLDER}/${name}`) : [];
const outdated = [...new Set([...files.keys(), ...present])].filter(
  (path) => !existsSync(path) || readFileSync(path, "utf8") !== files.get(path),
);

if (!process.argv.includes("--check")) {
  mkdirSync(FOLDER, { recursive: true });
  for (const path of outdated) {
    const text = files.get(path);
    if (text === undefined) rmSync(path);
    else writeFileSync(path, text);
  }
  console.log(`Updated ${outdated.length} of ${files.size} files in ${FOLDER}.`);
} else if (outdated.length > 0) {
  console.error(`Run \`npm run steps\`. These files are out of date:\n${outdated.join("\n")}`);
  process.exitCode = 1;
}
