import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import ts from "typescript";

const CANNOT_FIND_NAME = 2304;

export function testAutoImport(consumer) {
  test("the editor's first offer for a name is the root", () => {
    const file = join(consumer, "auto-import.ts");
    const text = "export const pairs = combinations";
    writeFileSync(file, text);
    // As in a project that uses both the root and a subpath elsewhere.
    const other = join(consumer, "both-paths.ts");
    writeFileSync(other, 'import "iterwise/combinatorics";\nimport "iterwise";');
    const service = ts.createLanguageService({
      ...ts.sys,
      useCaseSensitiveFileNames: () => true,
      getScriptFileNames: () => [file, other],
      getScriptVersion: () => "1",
      getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name)),
      getCompilationSettings: () => ({
        module: ts.ModuleKind.Node16,
        target: ts.ScriptTarget.ES2022,
      }),
      getCurrentDirectory: () => consumer,
      getDefaultLibFileName: ts.getDefaultLibFilePath,
    });
    const start = text.indexOf("combinations");
    const [fix] = service.getCodeFixesAtPosition(
      file,
      start,
      text.length,
      [CANNOT_FIND_NAME],
      {},
      {},
    );
    assert.match(fix.description, /from "iterwise"$/);
  });
}
