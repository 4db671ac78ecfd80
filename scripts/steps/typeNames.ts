// Finds the library's types that a signature names, and where each is declared.
import ts from "typescript";
import { resolveAlias } from "./operations.js";
import { nodesIn } from "./syntax.js";

export type TypeDeclaration =
  ts.TypeAliasDeclaration | ts.InterfaceDeclaration | ts.ClassDeclaration;

export const nameOf = (declaration: TypeDeclaration) => declaration.name!.text;

export const isExported = (declaration: TypeDeclaration) =>
  (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export) !== 0;

/** The types that `nodes` name, and those named in turn by each one that is not exported. */
export function typesNamedBy(
  checker: ts.TypeChecker,
  nodes: readonly ts.Node[],
): TypeDeclaration[] {
  const found = new Set<TypeDeclaration>();
  function visit(node: ts.Node): void {
    for (const identifier of nodesIn(node).filter(ts.isIdentifier)) {
      const symbol = checker.getSymbolAtLocation(identifier);
      const declaration = symbol && resolveAlias(checker, symbol).declarations?.find(isOwnType);
      if (!declaration || found.has(declaration)) continue;
      found.add(declaration);
      if (!isExported(declaration)) visit(declaration);
    }
  }
  nodes.forEach(visit);
  return [...found];
}

function isOwnType(node: ts.Declaration): node is TypeDeclaration {
  return (
    !node.getSourceFile().isDeclarationFile &&
    (ts.isTypeAliasDeclaration(node) ||
      ts.isInterfaceDeclaration(node) ||
      ts.isClassDeclaration(node))
  );
}
