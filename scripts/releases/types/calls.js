// Generates calls of every function and method of a build, with every kind of source.
import { argumentsFor, GUARD, SOURCE } from "./arguments.js";
import { kindsFor } from "./kinds.js";

/** The item that a function needs, by what its declaration mentions. */
const ITEMS = [
  [
    /Source<(AnyEntry|Pairlike|Property|AnyRow|Row)>|this: \w+<(readonly|Row)|ValueMap/,
    "[number, number]",
    "[1, 1]",
  ],
  [/Source<(Chunk|(Async)?Source)|this: \w+<Chunk/, "string", '"a"'],
  [/Source<(Numeric|number)>|this: /, "number", "1"],
].map(([pattern, type, literal]) => ({ pattern, type, literal, bound: type }));
const ANY_ITEM = { type: "number", literal: "1", bound: "unknown" };

/** Each call is `{ name, kind, host, code }`. Its code is a function that makes the call. */
export function callsOf({ callables, aliases }) {
  const kinds = kindsFor(aliases);
  const calls = callables.flatMap((callable) =>
    callable.overloads.flatMap((overload) => callsOfOverload(callable, overload, kinds)),
  );
  return [...new Map(calls.map((call) => [keyOf(call), call])).values()];
}

export const keyOf = ({ host, code }) => `${host}: ${code}`;

function callsOfOverload({ name, receiver }, overload, kinds) {
  const declaration = overload.getText();
  const item =
    ITEMS.find(({ pattern }) => pattern.test(`${receiver} ${name} ${declaration}`)) ?? ANY_ITEM;
  const callee = receiver ? `${receiver}(${SOURCE}).${name}` : name;
  const isAsync = /AsyncSource/.test(declaration) || callee.includes("AsyncStream");
  const write = (expression, kind) =>
    kind.hosts.map((host) => ({
      name: callee,
      kind: kind.name,
      host,
      code: wrap(expression, kind, item),
    }));

  return argumentsFor(overload).flatMap((list) => {
    const isWanted = (kind) => {
      if (list.includes(SOURCE)) return isAsync || !kind.isAsync;
      return receiver ? kind.isNewItem && (isAsync || !kind.isAsync) : kind === kinds[0];
    };
    return [
      ...kinds.filter(isWanted).flatMap((kind) => write(`${callee}(${list})`, kind)),
      ...otherUses(callee, list, overload).flatMap((use) => write(use, kinds[0])),
    ];
  });
}

/** Calls with a type argument, with the function as a callback, and with arguments of our types. */
function otherUses(callee, list, { typeParameters = [], parameters }) {
  const uses = [];
  if (typeParameters.length > 0 && typeParameters.slice(1).every((each) => each.default)) {
    if (list.includes(SOURCE)) uses.push(`${callee}<typeof ${SOURCE}>(${list})`);
    if (!typeParameters[0].constraint) {
      uses.push(`${callee}<Item>(${list})`, `${callee}<never>(${list.replaceAll(SOURCE, "[]")})`);
    }
  }
  if (list === SOURCE && !/^new |\(/.test(callee)) uses.push(`[${SOURCE}].map(${callee})`);
  if (list.startsWith(`{ a: ${SOURCE}`)) uses.push(`${callee}(${list.replace("b:", "[tag]:")})`);
  const last = parameters.at(-1)?.type.getText() ?? "";
  const [, one, two] =
    /^(?:(Comparator|\w*SortKey)|(Collector|\w*FlatMapper|ByValue))</.exec(last) ?? [];
  if (one ?? two) {
    const type = one ? `${one}<Item>` : `${two}<Item, string>`;
    const first = list.startsWith(SOURCE) ? `${SOURCE}, ` : "";
    uses.push(`${callee}(${first}null! as types.${type})`);
  }
  return uses;
}

function wrap(expression, { type, generic, literal, guard = 'typeof a === "number"' }, item) {
  const code = literal
    ? `() => ${expression.replaceAll(SOURCE, `[${item.literal}, ${item.literal}]`)}`
    : `${generic ? `<${generic},>` : ""}(${SOURCE}: ${type}) => ${expression}`;
  return code
    .replaceAll(GUARD, guard)
    .replace(/\bItem\b/g, item.type)
    .replace(/\bBound\b/g, item.bound);
}
