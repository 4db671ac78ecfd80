// Writes calls of each step and of its function, with arguments made up from the signatures.
import ts from "typescript";
import type { Step } from "../../scripts/steps/operations.js";

/** The kinds of data that each step is tried on, as TypeScript types. */
export const DATA = {
  array: "({ id: number } | null)[]",
  numbers: "readonly number[]",
  arrays: "number[][]",
  set: "Set<bigint>",
  map: "Map<string, number>",
  string: "string",
  record: "{ a: number; b: number }",
  recordOfArrays: "{ a: number[]; b: string[] }",
  generator: "Generator<[number, string], void>",
  iterator: "Iterator<string>",
  union: "number[] | Set<string>",
  asyncGenerator: "AsyncGenerator<number, void>",
  promise: "Promise<Promise<[string, number]>[]>",
  webStream: "ReadableStream<string>",
};

export interface Call {
  /** The function's call, as in `root.map(array, (a) => a)`. */
  direct: string;
  /** The step's arguments, as in `(a) => a`. */
  args: string;
}

/** For each overload, a call with every argument and one without the optional ones. */
export function callsOf(checker: ts.TypeChecker, step: Step, data: string): Call[] {
  const calls = step.overloads.flatMap(({ parameters }) => {
    const own = parameters.slice(step.placement === "first" ? 1 : 0);
    const required = own.filter((parameter) => !checker.isOptionalParameter(parameter));
    return [own, required].map((list) => {
      const args = list.map((parameter) => argumentFor(checker, parameter));
      return {
        direct: `root.${step.functionName}(${withData(step, data, args).join(", ")})`,
        args: args.join(", "),
      };
    });
  });
  return [...new Map(calls.map((call) => [call.direct, call])).values()];
}

function withData({ placement }: Step, data: string, args: string[]) {
  if (placement === "inArray") return [`[${data}, ...${args[0]}]`, ...args.slice(1)];
  return args.toSpliced(placement === "inRest" ? -1 : 0, 0, data);
}

function argumentFor(checker: ts.TypeChecker, parameter: ts.ParameterDeclaration): string {
  const declared = checker.getTypeAtLocation(parameter);
  const bound = checker.getBaseConstraintOfType(declared) ?? declared;
  const type = parameter.dotDotDotToken ? bound.getNumberIndexType() : bound;
  const text = checker.typeToString(type);
  const written = parameter.type?.getText() ?? "";

  if (written === "BooleanConstructor") return "Boolean";
  if (written.startsWith("ByValue")) return "root.byValue((a) => [a])";
  if (written.includes("Transform")) return "new TransformStream<unknown, Date>()";
  if (written.startsWith("Collector")) return "root.collect.last()";
  if (/^readonly \w+\[\]$/.test(written)) return "[dates]";
  if (/^(Async)?Source</.test(text)) return "dates";
  const members = type.isUnion() ? type.types : [type];
  const callback = members.flatMap((member) => member.getCallSignatures())[0];
  if (callback) return callbackFor(checker, callback);
  if (/^number( \| undefined)?$/.test(text)) return "2";
  if (text === "Fractions") return "[0.5, 0.9]";
  return type.isTypeParameter() || text === "unknown" ? "dates" : "anything";
}

/** No parameter is annotated. Where the result is free, it is the item, and so shows in the step's type. */
function callbackFor(checker: ts.TypeChecker, signature: ts.Signature): string {
  if (checker.getTypePredicateOfSignature(signature))
    return "(a): a is NonNullable<typeof a> => true";
  const result = signature.getReturnType();
  const text = checker.typeToString(checker.getBaseConstraintOfType(result) ?? result);
  if (text.includes("Source")) return "(a) => [a]";
  if (text.includes("Real")) return "(a) => 1n";
  return /^(MaybePromise<)?(unknown|any|[A-Z]>?$)/.test(text) ? "(a) => a" : "(a) => anything";
}
