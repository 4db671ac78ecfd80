// Writes the body of a step, which hands its arguments and a description of itself to `createStep`.
import ts from "typescript";
import type { Step } from "./operations.js";

export function implementationOf(checker: ts.TypeChecker, step: Step): string {
  const { name, placement, overloads } = step;
  const lists = overloads.map(({ parameters }) => parameters.slice(placement === "first" ? 1 : 0));
  const longest = lists.reduce((a, b) => (b.length > a.length ? b : a));
  const names = longest.map((each) => `${each.dotDotDotToken ? "..." : ""}${each.name.getText()}`);
  const fields = [
    `factory: ${name}`,
    `operation: ${dataFirst(step, longest.length)}`,
    `usage: "${name}(${names.join(", ")})"`,
    `maxArguments: ${longest.at(-1)?.dotDotDotToken ? "Infinity" : longest.length}`,
    lists.some(([first]) => first && mayBeIterable(checker, first)) && "takesIterable: true",
  ];
  return `export function ${name}(...args: unknown[]): unknown {
    return createStep(args, {\n${fields.filter(Boolean).join(",\n")} });
  }`;
}

/** The step's function, wrapped if it does not take the data as its first argument. */
function dataFirst({ functionName, placement }: Step, parameterCount: number): string {
  const operation = `operations.${functionName}`;
  if (placement === "inArray") return `withDataInArray(${operation})`;
  const index = placement === "inRest" ? parameterCount - 1 : 0;
  return index > 0 ? `withDataAt(${index}, ${operation})` : operation;
}

/** Whether an iterable in this place may be right, and not data that belongs in `pipe`. */
function mayBeIterable(checker: ts.TypeChecker, parameter: ts.ParameterDeclaration): boolean {
  const widen = (type: ts.Type) =>
    type.isTypeParameter() ? (type.getConstraint() ?? checker.getUnknownType()) : type;

  function accepts(declared: ts.Type): boolean {
    const type = widen(declared);
    if (type.isUnionOrIntersection()) return type.types.some(accepts);
    if (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return true;
    if (!(type.flags & ts.TypeFlags.Object)) return false;
    // An object with methods, such as a stream or a signal, may be iterable too. Options are not.
    return type.getProperties().some((property) => (property.flags & ts.SymbolFlags.Method) !== 0);
  }

  const type = widen(checker.getTypeAtLocation(parameter));
  return accepts(parameter.dotDotDotToken ? type.getNumberIndexType()! : type);
}
