// What the compiler and the editor tell a newcomer.
import { resolve } from "node:path";
import ts from "typescript";

const ASYNC = /use ?AsyncStream/i;
const MISTAKES = {
  "Stream.of(generator)": ASYNC,
  "Stream.of(promise)": ASYNC,
  "Stream.of(new ReadableStream())": ASYNC,
  "toArray(AsyncStream.of([1]))": ASYNC,
  "toMap(rows)": /toIndex/,
  "toObject(rows)": /toIndex/,
  "Stream.of(rows).toMap()": /toIndex/,
  "AsyncStream.of(rows).toMap()": /toIndex/,
  "Stream.of(rows).toObject()": /toIndex/,
  "Stream.of(rows).toSum()": /toSumBy/,
  "AsyncStream.of(rows).toAverage()": /toAverageBy/,
};

const file = resolve("test/mistakes.ts").replaceAll("\\", "/");
const text = `import { AsyncStream, Stream, toArray, toMap, toObject } from "../src/index.js";
declare const generator: AsyncGenerator<number>;
declare const promise: Promise<number[]>, rows: { id: number }[];
Stream.of([1]);
${Object.keys(MISTAKES).join(";\n")}`;

const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, ".");
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getScriptFileNames: () => [file],
  getScriptVersion: () => "1",
  getScriptSnapshot: (name) =>
    ts.ScriptSnapshot.fromString(name === file ? text : ts.sys.readFile(name)),
  getCompilationSettings: () => options,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
});
const errors = service.getSemanticDiagnostics(file);

test.each(Object.entries(MISTAKES))("the error for %s names the cure", (code, cure) => {
  const at = text.indexOf(`\n${code}`) + 1;
  const error = errors.find(({ start }) => start >= at && start < at + code.length);
  expect(ts.flattenDiagnosticMessageText(error.messageText, " ")).toMatch(cure);
});

test("the hover of Stream.of shows the source and the item, and no more", () => {
  const { displayParts } = service.getQuickInfoAtPosition(file, text.indexOf("of([1])"));
  expect(ts.displayPartsToString(displayParts)).toContain("(data: number[]): Stream<number>");
});
