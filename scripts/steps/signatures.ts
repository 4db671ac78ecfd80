// Turns the signatures of a function into those of its step.
import ts from "typescript";
import { elementOf, type Step } from "./operations.js";
import { isReferenceTo, mentions, nodesIn, textOf, type Rewrite } from "./syntax.js";

/** `function name<typeParameters>(parameters): <dataTypeParameter>(data: dataType) => result` */
export interface Signature {
  typeParameters: string[];
  parameters: string[];
  dataTypeParameter?: string | undefined;
  dataType: string;
  result: string;
}

/** One signature of the function, with the data taken out. */
interface Overload {
  /** The type parameter that stands for the data, such as `S extends Source`, if there is one. */
  source?: { name: string; constraint: string; declaration: string };
  dataType: string;
  typeParameters: readonly ts.TypeParameterDeclaration[];
  parameters: readonly ts.ParameterDeclaration[];
  result: ts.TypeNode;
  /** Type parameters that were left out, for which the result has their defaults. */
  defaulted?: ts.TypeParameterDeclaration[];
  /** Adds the data to the type of the other inputs, in a step such as `zipWith`. */
  withData?: (node: ts.Node, source: string) => string | undefined;
}

/**
 * A signature whose other parameters do not mention the data, such as that of `limit`, gives one
 * generic step. One whose callback does gives two: the first takes the type of the data from the
 * `pipe` around it, and the second, for a step that stands alone, takes the item from the callback.
 */
export function signaturesOf(checker: ts.TypeChecker, step: Step): Signature[] {
  const overloads = step.overloads.map((declaration) => withoutData(declaration, step));
  const dependent = overloads.filter(dependsOnData);
  return [
    ...overloads.map((each) => (dependsOnData(each) ? inPipe : generic)(checker, each)),
    ...[...dependent.flatMap(withoutOptionalCallback), ...dependent].map((each) =>
      (dependsOnData(each) ? standalone : generic)(checker, each),
    ),
  ];
}

function generic(checker: ts.TypeChecker, overload: Overload): Signature {
  const { source, dataType, typeParameters, parameters } = overload;
  return {
    typeParameters: typeParameters.map((each) => textOf(each)),
    parameters: [...thisOf(parameters), ...parameters.map((each) => parameterText(checker, each))],
    dataTypeParameter: source?.declaration,
    dataType,
    result: resultOf(overload),
  };
}

function inPipe(checker: ts.TypeChecker, overload: Overload): Signature {
  const { source, dataType, typeParameters, parameters, withData } = overload;
  const { name, constraint } = source!;
  // An annotated callback must not outweigh the data.
  const notInferred = `NotInferred<${name}>`;
  const rewrite: Rewrite = (node) =>
    isReferenceTo(node, name) ? notInferred : withData?.(node, notInferred);
  return {
    typeParameters: [
      `${name} extends ${constraint} = never`,
      ...typeParameters.map((each) => withDefault(each, rewrite)),
    ],
    parameters: [
      `this: InPipe<${name}>`,
      ...parameters.map((each) => parameterText(checker, each, rewrite)),
    ],
    dataType,
    result: resultOf(overload),
  };
}

function standalone(checker: ts.TypeChecker, overload: Overload): Signature {
  const { source, dataType, typeParameters, parameters, withData } = overload;
  const { name, constraint } = source!;
  const asItem: Rewrite = (node) => {
    if (isItemOf(node, name)) return "Item";
    if (isReferenceTo(node, name)) return "Iterable<Item>";
    // Here the callback is the only place to infer the item from.
    if (isReferenceTo(node, "NoInfer")) return textOf(node.typeArguments![0]!, asItem);
    return withData?.(node, "Iterable<Item>");
  };
  // The result keeps the data's own items, unless a callback can put a wider `Item` among them.
  const isWidened = parameters.some((each) => returnsItem(each, name));
  const result = isWidened ? textOf(overload.result, asItem) : resultOf(overload);
  const itemConstraint = /Source<(.*)>/.exec(constraint)?.[1];
  const accepted = constraint.includes("Async") ? "AsyncStepSource<Item>" : "StepSource<Item>";
  const sourceName = new RegExp(`\\b${name}\\b`);
  const isGeneric = sourceName.test(result);
  return {
    typeParameters: [
      itemConstraint ? `Item extends ${itemConstraint}` : "Item",
      ...typeParameters.map((each) => textOf(each, asItem)),
    ],
    parameters: [
      ...thisOf(parameters),
      ...parameters.map((each) => parameterText(checker, each, asItem)),
    ],
    dataTypeParameter: isGeneric ? `${name} extends ${accepted}` : undefined,
    dataType: isGeneric ? dataType : dataType.replace(sourceName, accepted),
    result,
  };
}

/**
 * Leaves out an optional callback whose result is by default the item, such as the key of
 * `toFrequencies`, so that a step that stands alone takes that type from its data.
 */
function withoutOptionalCallback(overload: Overload): Overload[] {
  const { source, typeParameters, parameters } = overload;
  const defaulted = typeParameters.filter((each) => mentions(each.default, source!.name));
  if (defaulted.length === 0 || !parameters.at(-1)?.questionToken) return [];
  return [
    {
      ...overload,
      typeParameters: typeParameters.filter((each) => !defaulted.includes(each)),
      parameters: parameters.slice(0, -1),
      defaulted,
    },
  ];
}

/** A step that was not called needs ruling out only if the data alone could pass for its arguments. */
function thisOf([first, second]: readonly ts.ParameterDeclaration[]): string[] {
  const isRequired = (parameter?: ts.ParameterDeclaration) =>
    parameter && !(parameter.questionToken ?? parameter.initializer ?? parameter.dotDotDotToken);
  const type = first?.type;
  const isNeverData = type && (ts.isFunctionTypeNode(type) || type.getText() === "number");
  return isNeverData || isRequired(second) ? [] : ["this: Called"];
}

function resultOf({ result, dataType, withData, defaulted = [] }: Overload): string {
  const defaultOf = (node: ts.Node) =>
    defaulted.find(({ name }) => isReferenceTo(node, name.text))?.default?.getText();
  return textOf(result, (node) => defaultOf(node) ?? withData?.(node, dataType));
}

function parameterText(
  checker: ts.TypeChecker,
  parameter: ts.ParameterDeclaration,
  rewrite?: Rewrite,
): string {
  const { dotDotDotToken, name, questionToken, initializer, type } = parameter;
  const typeText = type
    ? textOf(type, rewrite)
    : checker.typeToString(checker.getTypeAtLocation(parameter));
  const mark = (questionToken ?? initializer) ? "?" : "";
  return `${dotDotDotToken ? "..." : ""}${name.getText()}${mark}: ${typeText}`;
}

function withoutData(declaration: ts.FunctionDeclaration, { name, placement }: Step): Overload {
  const { parameters, type: result } = declaration;
  const typeParameters = [...(declaration.typeParameters ?? [])];
  if (!result) throw new Error(`The function of ${name} needs a return type.`);
  const holder = placement === "inRest" ? parameters.at(-1)! : parameters[0]!;
  const own = typeParameters.find((each) => mentions(holder, each.name.text));

  if (placement === "first") {
    return {
      source: own && {
        name: own.name.text,
        constraint: own.constraint!.getText(),
        declaration: own.getText(),
      },
      dataType: holder.type!.getText(),
      typeParameters: typeParameters.filter((each) => each !== own),
      parameters: parameters.slice(1),
      result,
    };
  }

  const shared = { typeParameters, parameters, result };
  if (!own) return { ...shared, dataType: elementOf(holder.type!)!.getText() };
  const inputs = own.name.text;
  const constraint = (elementOf(own.constraint!) ?? own.constraint!).getText();
  return {
    ...shared,
    source: { name: "Data", constraint, declaration: `Data extends ${constraint}` },
    dataType: "Data",
    withData(node, source) {
      if (placement === "inArray") {
        if (!isItemOf(node, inputs)) return undefined;
        return `${node.typeName.getText()}<${source}> | ${node.getText()}`;
      }
      const isOther = isReferenceTo(node, inputs) && node.parent !== holder;
      return isOther ? `[${source}, ...${inputs}]` : undefined;
    },
  };
}

function dependsOnData({ source, typeParameters, parameters, withData }: Overload): boolean {
  if (!source) return false;
  return [...typeParameters, ...parameters]
    .flatMap(nodesIn)
    .some((node) => isReferenceTo(node, source.name) || withData?.(node, "") !== undefined);
}

/** After a type parameter with a default, each needs one. This is the one the compiler falls back on. */
function withDefault(parameter: ts.TypeParameterDeclaration, rewrite: Rewrite): string {
  const text = textOf(parameter, rewrite);
  if (parameter.default) return text;
  return `${text} = ${parameter.constraint ? textOf(parameter.constraint, rewrite) : "unknown"}`;
}

function isItemOf(node: ts.Node, source: string): node is ts.TypeReferenceNode {
  return (
    (isReferenceTo(node, "ItemOf") || isReferenceTo(node, "AsyncItemOf")) &&
    isReferenceTo(node.typeArguments![0]!, source)
  );
}

/** Whether the parameter is a callback that returns an item, as a reducer does. */
function returnsItem(parameter: ts.ParameterDeclaration, source: string): boolean {
  return nodesIn(parameter).some(
    (node) => ts.isFunctionTypeNode(node) && mentions(node.type, source),
  );
}
