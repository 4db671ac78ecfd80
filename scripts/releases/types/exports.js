// Lists what a build exports, from its declarations.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compile, ts } from "./compiler.js";

/**
 * - `imports`: a line for each subpath.
 * - `callables`: each function and method, with the declarations of its overloads.
 * - `aliases`: each type of the root, with type arguments.
 */
export function exportsOf(folder) {
  const manifest = readFileSync(join(folder, "node_modules/iterwise/package.json"), "utf8");
  const subpaths = Object.keys(JSON.parse(manifest).exports).flatMap(
    (path) => path.match(/(?<=^\.\/)(?!types$)\w+$/) ?? [],
  );
  const modules = [...subpaths, "iterwise"];
  const imports = modules
    .map((name) => `import * as ${name} from "${name === "iterwise" ? name : `iterwise/${name}`}";`)
    .join("\n");
  const { program, files } = compile(folder, "node", [imports]);
  const checker = program.getTypeChecker();

  const seen = new Set();
  const callables = [];
  const aliases = [];
  for (const [index, { moduleSpecifier }] of files[0].statements.entries()) {
    for (const symbol of checker.getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier))) {
      const isAlias = symbol.flags & ts.SymbolFlags.Alias;
      const target = isAlias ? checker.getAliasedSymbol(symbol) : symbol;
      if (modules[index] === "iterwise" && target.flags & ts.SymbolFlags.Type) {
        aliases.push({ name: symbol.name, type: withArguments(symbol.name, target) });
      }
      if (seen.has(target) || !(target.flags & ts.SymbolFlags.Value)) continue;
      seen.add(target);
      callables.push(...callablesOf(`${modules[index]}.${symbol.name}`, target, checker));
    }
  }
  return { imports, callables: callables.filter(({ overloads }) => overloads.length), aliases };
}

function withArguments(name, { declarations: [{ typeParameters = [] }] }) {
  const types = typeParameters
    .filter((parameter) => !parameter.default)
    .map(({ constraint }) => (constraint ? "[Item[], Item[]]" : "Item"));
  return `types.${name}${types.length ? `<${types.join(", ")}>` : ""}`;
}

function callablesOf(name, symbol, checker) {
  const type = checker.getTypeOfSymbol(symbol);
  const overloadsOf = (signatures) => signatures.flatMap(({ declaration }) => declaration ?? []);
  if (!(symbol.flags & ts.SymbolFlags.Class)) {
    return [{ name, overloads: overloadsOf(type.getCallSignatures()) }];
  }
  const isPublic = (declaration) =>
    !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier);
  const isOurs = (declaration) => declaration.getSourceFile().fileName.includes("/iterwise/dist/");
  const ownOverloads = (signatures) => overloadsOf(signatures).filter(isPublic).filter(isOurs);
  const methodsOf = (owner) =>
    owner
      .getProperties()
      .filter((member) => !member.name.startsWith("__"))
      .map((member) => ({
        name: member.name,
        overloads: ownOverloads(checker.getTypeOfSymbol(member).getCallSignatures()),
      }));
  const constructors = ownOverloads(type.getConstructSignatures());
  const receiver = constructors.length ? `new ${name}` : `${name}.of`;
  return [
    { name: `new ${name}`, overloads: constructors },
    ...methodsOf(type).map((method) => ({ ...method, name: `${name}.${method.name}` })),
    ...methodsOf(checker.getDeclaredTypeOfSymbol(symbol)).map((method) => ({
      ...method,
      receiver,
    })),
  ];
}
