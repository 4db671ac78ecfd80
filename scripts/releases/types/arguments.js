// Writes the arguments of a call from the parameters of an overload. No callback is annotated.
import { ts } from "./compiler.js";

/** Stands for the source in the arguments, until a kind is chosen. */
export const SOURCE = "source";
/** Stands for the body of a type guard. */
export const GUARD = "GUARD";

/** By the type of a parameter, or by what its type parameter extends. The first match counts. */
const VALUES = [
  [/^Record<keyof \w+, (Async)?Source>/, `{ a: ${SOURCE}, b: ${SOURCE} }`],
  [/^(readonly )?(Async)?Source\b.*\[\]/, `[${SOURCE}, ${SOURCE}]`],
  [/\b(Async)?Source(Of)?\b|Iterable</, SOURCE],
  [/^Collectors\b/, "{ a: collect.count(), b: collect.array() }"],
  [/^Collector\b/, "collect.array()"],
  [/^Comparator\b/, "(a, b) => 0"],
  [/^(Async)?FlatMapper\b/, "(a) => [a]"],
  [/^(Async)?SortKey\b|^Callback\b|^P & /, "(a) => a"],
  [/^ByValue\b/, "iterwise.byValue((a) => a)"],
  [/^BooleanConstructor$/, "Boolean"],
  [/^PageFetcher\b/, `(a) => ({ items: ${SOURCE}, next: a })`],
  [/^PipeOperationSequence\b/, "(a: number) => [a]"],
  [/^WebTransform\b/, "new TransformStream()"],
  [/^Signal$/, "AbortSignal.abort()"],
  [/ConcurrencyOptions|ConcurrentOptions/, "{ concurrency: 2 }"],
  [/^ThrottleOptions$/, "{ count: 2, intervalMs: 2 }"],
  [/capacity/, "{ capacity: 2 }"],
  [/\binit\b/, "{ init: () => 0, step: (a, b) => a }"],
  [/^Fractions$/, "[0.5, 1]"],
  [/^Rng$/, "Math.random"],
  [/^number\b|^Bounds$|^Numeric$|^unknown$|^[A-Z]$/, "2"],
  [/^bigint\b/, "2n"],
  [/^string\b/, '"a"'],
  [/^boolean\b/, "true"],
  [/^(null|undefined)$/, (type) => type],
];

/** Fits any parameter, so that one without a rule does not keep a function from being called. */
const ANYTHING = "null!";

/** What a callback returns, by its return type. It is otherwise its first argument. */
const RESULTS = [
  [/\b(Async)?Source\b/, SOURCE],
  [/readonly \[\s*T, State/, "[a, a] as const"],
  [/Sequence\b/, "[a]"],
  [/\b(number|Real|OrderKey|Comparable|PropertyKey)\b/, "2"],
];

/** The lists of arguments for an overload: without those that are optional, and with them. */
export function argumentsFor(overload) {
  const parameters = overload.parameters.filter(({ name }) => name.getText() !== "this");
  const write = (list) => list.map((parameter) => valueFor(parameter, overload)).join(", ");
  const required = parameters.filter(({ questionToken }) => !questionToken);
  // An optional number or record of options changes no type.
  const last = parameters.findLastIndex((parameter) => /=>|source/.test(write([parameter])));
  const withCallbacks = parameters.slice(0, Math.max(last + 1, required.length));
  return [...new Set([write(required), write(withCallbacks)])];
}

function valueFor({ type, dotDotDotToken }, overload) {
  const callback = functionIn(type);
  if (callback) return callbackFor(callback, overload);
  const text = resolved(type, overload);
  const value = VALUES.find(([pattern]) => pattern.test(text))?.[1] ?? ANYTHING;
  const written = typeof value === "function" ? value(text) : value;
  return dotDotDotToken ? written.replace(/^\[(.*)\]$/, "$1") : written;
}

function functionIn(type) {
  if (ts.isFunctionTypeNode(type)) return type;
  if (ts.isParenthesizedTypeNode(type)) return functionIn(type.type);
  if (type.typeName?.getText() === "NoInfer") return functionIn(type.typeArguments[0]);
  return type.types?.map(functionIn).find(Boolean);
}

function callbackFor({ parameters, type }, overload) {
  if (ts.isTypePredicateNode(type)) return `(a) => ${GUARD}`;
  const count = parameters[0]?.dotDotDotToken ? 2 : parameters.length;
  const names = ["a", "b", "c", "d"].slice(0, count);
  const text = resolved(type, overload);
  const result = RESULTS.find(([pattern]) => pattern.test(text))?.[1] ?? names[0] ?? "2";
  return `(${names.join(", ")}) => ${result}`;
}

/** The text of a type. That of a type parameter, or of a list of one, is what it extends. */
function resolved(type, { typeParameters = [] }) {
  const text = type.getText().replace(/^MaybePromise<(\w+)>$/, "$1");
  const [, name, brackets = ""] = /^(?:readonly )?(\w+)(\[\])?$/.exec(text) ?? [];
  const parameter = typeParameters.find((each) => each.name.text === name);
  return parameter ? (parameter.constraint?.getText() ?? "T") + brackets : text;
}
