// Finds the root's functions that take data, and says which steps each one has.
import ts from "typescript";

/**
 * Where a step puts its data in the call of its function:
 * - `first`: as the first argument, as in `map(data, mapper)`;
 * - `inRest`: first among the rest parameter's inputs, as in `zip(data, ...inputs)`;
 * - `inArray`: first in an array of inputs, as in `mergeSorted([data, ...inputs])`.
 */
export type Placement = "first" | "inRest" | "inArray";

export interface Step {
  name: string;
  functionName: string;
  placement: Placement;
  /** The function's public signatures. */
  overloads: ts.FunctionDeclaration[];
}

export function stepsOf(checker: ts.TypeChecker, root: ts.SourceFile): Step[] {
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(root)!);
  const stream = resolveAlias(
    checker,
    exported.find(({ name }) => name === "AsyncStream")!,
  );
  const methods = checker.getDeclaredTypeOfSymbol(stream);

  return exported.flatMap((symbol) => {
    const functionName = symbol.name;
    const overloads = overloadsOf(resolveAlias(checker, symbol));
    const parameters = overloads[0]?.parameters ?? [];
    const [first, last] = [parameters[0], parameters.at(-1)];
    if (!first || !last) return [];

    const withName = functionName.replace(/(Async)?$/, "With$1");
    const hasWithMethod = methods.getProperty(withName.replace(/Async$/, "")) !== undefined;
    const takesAnyNumber = last.dotDotDotToken !== undefined && holdsSources(last);
    const isDataFirst = !first.dotDotDotToken && holdsSources(first);
    const step = (name: string, placement: Placement) => ({
      name,
      functionName,
      placement,
      overloads,
    });

    if (!isDataFirst) return takesAnyNumber ? [step(withName, "inRest")] : [];
    const steps = [step(functionName, "first")];
    if (takesAnyNumber) steps.push(step(withName, "first"));
    if (hasWithMethod && elementOf(first.type!)) steps.push(step(withName, "inArray"));
    return steps;
  });
}

export function resolveAlias(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

function overloadsOf({ declarations = [] }: ts.Symbol): ts.FunctionDeclaration[] {
  const functions = declarations.filter(ts.isFunctionDeclaration);
  return functions.length > 1 ? functions.filter(({ body }) => !body) : functions;
}

/** Whether the parameter is a source, or an array or record of sources. A callback is neither. */
function holdsSources({ type, parent }: ts.ParameterDeclaration): boolean {
  function isOrHoldsSource(node: ts.Node): boolean {
    if (ts.isFunctionTypeNode(node)) return false;
    if (!ts.isTypeReferenceNode(node)) return ts.forEachChild(node, isOrHoldsSource) ?? false;
    const name = node.typeName.getText();
    if (name === "Record") return isOrHoldsSource(node.typeArguments![1]!);
    const constraint = parent.typeParameters?.find((each) => each.name.text === name)?.constraint;
    return constraint ? isOrHoldsSource(constraint) : /^(Async)?Source$/.test(name);
  }
  return type !== undefined && isOrHoldsSource(type);
}

/** The `T` of `T[]` or `readonly T[]`. */
export function elementOf(type: ts.TypeNode): ts.TypeNode | undefined {
  if (ts.isTypeOperatorNode(type)) return elementOf(type.type);
  return ts.isArrayTypeNode(type) ? type.elementType : undefined;
}
