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
  const parameterText = (parameter: ts.ParameterDeclaration, rewrite?: Rewrite) => {
    const { dotDotDotToken, name, questionToken, initializer, type } = parameter;
    const typeText = type
      ? textOf(type, rewrite)
      : checker.typeToString(checker.getTypeAtLocation(parameter));
    const mark = (questionToken ?? initializer) ? "?" : "";
    return `${dotDotDotToken ? "..." : ""}${name.getText()}${mark}: ${typeText}`;
  };
  const rewriteFor =
    ({ withData }: Overload, source: string): Rewrite =>
    (node) =>
      withData?.(node, source);

  function generic(overload: Overload, extra?: Rewrite): Signature {
    const { source, dataType, typeParameters, parameters, result } = overload;
    const rewrite = rewriteFor(overload, dataType);
    return {
      typeParameters: typeParameters.map((each) => textOf(each)),
      parameters: ["this: Called", ...parameters.map((each) => parameterText(each))],
      dataTypeParameter: source?.declaration,
      dataType,
      result: textOf(result, (node) => extra?.(node) ?? rewrite(node)),
    };
  }

  function inPipe(overload: Overload): Signature {
    const { name, constraint } = overload.source!;
    const notInferred = `NotInferred<${name}>`;
    const inArguments: Rewrite = (node) =>
      isReferenceTo(node, name) ? notInferred : overload.withData?.(node, notInferred);
    return {
      typeParameters: [
        `${name} extends ${constraint} = never`,
        ...overload.typeParameters.map((each) => withDefault(each, inArguments)),
      ],
      parameters: [
        `this: InPipe<${name}>`,
        ...overload.parameters.map((each) => parameterText(each, inArguments)),
      ],
      dataType: overload.dataType,
      result: textOf(overload.result, rewriteFor(overload, name)),
    };
  }

  function standalone(overload: Overload): Signature {
    const { source, typeParameters, parameters, result } = overload;
    const { name, constraint } = source!;
    const asItem: Rewrite = (node) => {
      if (isItemOf(node, name)) return "Item";
      if (isReferenceTo(node, name)) return "Iterable<Item>";
      // Here the callback is the only place to infer the item from.
      if (isReferenceTo(node, "NoInfer")) return textOf(node.typeArguments![0]!, asItem);
      return overload.withData?.(node, "Iterable<Item>");
    };
    const sourceOf = constraint.includes("AsyncSource") ? "AsyncStepSource" : "StepSource";
    // The result keeps the data's own items, unless a callback can put a wider `Item` among them.
    const isWidened = parameters.some((each) => returnsItem(each, name));
    const itemConstraint = /Source<(.*)>/.exec(constraint)?.[1];
    return {
      typeParameters: [
        itemConstraint ? `Item extends ${itemConstraint}` : "Item",
        ...typeParameters.map((each) => textOf(each, asItem)),
      ],
      parameters: ["this: Called", ...parameters.map((each) => parameterText(each, asItem))],
      dataTypeParameter: `${name} extends ${sourceOf}<Item>`,
      dataType: overload.dataType,
      result: textOf(result, isWidened ? asItem : rewriteFor(overload, name)),
    };
  }

  /** Without its optional callback, as in `toFrequencies()`, a step stays generic. */
  function withoutCallback(overload: Overload): Signature[] {
    const { source, typeParameters, parameters } = overload;
    const last = parameters.at(-1);
    const others = parameters.slice(0, -1);
    if (!last?.questionToken || others.some((each) => mentions(each, source!.name))) return [];
    const defaulted = typeParameters.filter((each) => mentions(each.default, source!.name));
    if (defaulted.length === 0) return [];
    const rest = typeParameters.filter((each) => !defaulted.includes(each));
    const asDefault: Rewrite = (node) =>
      defaulted.find(({ name }) => isReferenceTo(node, name.text))?.default?.getText();
    return [generic({ ...overload, typeParameters: rest, parameters: others }, asDefault)];
  }

  const dependent = overloads.filter(dependsOnData);
  return [
    ...overloads.map((each) => (dependsOnData(each) ? inPipe(each) : generic(each))),
    ...dependent.flatMap(withoutCallback),
    ...dependent.map(standalone),
  ];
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
