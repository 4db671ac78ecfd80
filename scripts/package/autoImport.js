import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { languageServiceFor } from "./languageService.js";

const CANNOT_FIND_NAME = 2304;

export function testAutoImport(consumer) {
  test("the editor's first offer for a name is the root", () => {
    const file = join(consumer, "auto-import.ts");
    const text = "export const pairs = combinations";
    writeFileSync(file, text);
    // As in a project that uses both the root and subpaths elsewhere.
    const other = join(consumer, "both-paths.ts");
    writeFileSync(
      other,
      'import "iterwise/pipe";\nimport "iterwise/combinatorics";\nimport "iterwise";',
    );
    const service = languageServiceFor(consumer, [file, other]);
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
