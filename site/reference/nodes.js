// The syntax nodes behind TypeDoc's model.
import { Converter, TypeScript as ts } from "typedoc";
import { isType, signaturesOf } from "./model.js";

const nodes = new WeakMap();
let checker;

/** A TypeDoc plugin that keeps the syntax node of each signature and type. */
export function recordNodes({ converter }) {
  converter.on(Converter.EVENT_CREATE_SIGNATURE, (_, signature, node) => {
    if (node?.parameters && !node.getSourceFile().isDeclarationFile) nodes.set(signature, node);
  });
  converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    checker = context.checker;
    if (!isType(reflection)) return;
    nodes.set(reflection, context.getSymbolFromReflection(reflection).declarations[0]);
  });
}

/** The declaration of a type, or those of a function's overloads. */
export const nodesOf = (member) =>
  (isType(member) ? [member] : signaturesOf(member)).flatMap((each) => nodes.get(each) ?? []);

/** The declaration of the type that an identifier names, if it is one of the project's. */
export function typeNamedBy(identifier) {
  let symbol = checker.getSymbolAtLocation(identifier);
  if (symbol?.flags & ts.SymbolFlags.Alias) symbol = checker.getAliasedSymbol(symbol);
  return symbol?.declarations?.find(
    (node) =>
      (ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node)) &&
      !node.getSourceFile().isDeclarationFile,
  );
}
