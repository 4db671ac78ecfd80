import { resolve } from "node:path";
import ts from "typescript";

const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
const { options } = ts.convertCompilerOptionsFromJson(
  {
    ...config.compilerOptions,
    lib: ["ES2023", "DOM", "DOM.Iterable", "DOM.AsyncIterable"],
    types: ["node"],
    verbatimModuleSyntax: false,
    isolatedModules: false,
    paths: { iterwise: [resolve("src/index.ts")], "iterwise/*": [resolve("src/*/index.ts")] },
  },
  process.cwd(),
);

/** One program of `modules` and all examples, each a module beside its file. Checks only on demand. */
export function compile(examples, modules) {
  const texts = new Map();
  const host = hostWith(texts);
  const rootNames = exportedNames(ts.createProgram(["src/index.ts"], options, host));
  const paths = examples.map(({ file, code }, index) => {
    const path = resolve(`${file}.${index}.ts`).replaceAll("\\", "/");
    texts.set(path, `${missingImports(code, rootNames)}\n${code}`);
    return path;
  });
  const program = ts.createProgram([...modules, ...paths], options, host);
  const sourceOf = (index) => program.getSourceFile(paths[index]);

  function typeErrorsOf(index) {
    const source = sourceOf(index);
    const { file, line } = examples[index];
    return [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
    ].map(({ start, code, messageText }) => {
      const at = line + source.getLineAndCharacterOfPosition(start).line;
      return `${file}:${at}: TS${code}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
    });
  }

  return { program, sourceOf, typeErrorsOf };
}

/** Serves `texts` as files, and parses each file once for all programs. */
function hostWith(texts) {
  const host = ts.createCompilerHost(options);
  const { getSourceFile, readFile } = host;
  const parsed = new Map();
  host.readFile = (path) => texts.get(path) ?? readFile(path);
  host.getSourceFile = (path, ...rest) => {
    if (!parsed.has(path)) parsed.set(path, getSourceFile(path, ...rest));
    return parsed.get(path);
  };
  return host;
}

export function exportsOf(program, file) {
  const checker = program.getTypeChecker();
  return checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
}

function exportedNames(program) {
  return exportsOf(program, "src/index.ts").map(({ name }) => name);
}

/** Imports the root exports that `code` mentions but neither imports nor declares. */
function missingImports(code, rootNames) {
  const { statements } = ts.createSourceFile("example.ts", code, options.target);
  const declared = statements.flatMap(namesDeclaredBy);
  const words = new Set(code.match(/\w+/g));
  const missing = rootNames.filter((name) => words.has(name) && !declared.includes(name));
  return `import { ${missing.join(", ")} } from "iterwise";`;
}

function namesDeclaredBy(node) {
  if (!node) return [];
  if (ts.isIdentifier(node)) return [node.text];
  if (ts.isVariableStatement(node))
    return node.declarationList.declarations.flatMap(namesDeclaredBy);
  const parts = [node.name, node.importClause, node.namedBindings, ...(node.elements ?? [])];
  return parts.flatMap(namesDeclaredBy);
}
