import ts from "typescript";

/** What an editor would ask about `files`, in a project in `folder`. */
export function languageServiceFor(folder, files) {
  return ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getScriptFileNames: () => files,
    getScriptVersion: () => "1",
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name)),
    getCompilationSettings: () => ({
      module: ts.ModuleKind.Node16,
      target: ts.ScriptTarget.ES2022,
    }),
    getCurrentDirectory: () => folder,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
}
