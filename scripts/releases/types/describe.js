// Writes a type in a form that can be compared between builds. The compiler's own text cannot be: it
// shows the names of private aliases, and orders a union by when it first met each member.
import { ts } from "./compiler.js";

const MAX_DEPTH = 6;

/** Private aliases of earlier releases, and their names today. */
const RENAMED = { Given: "NotInferred", Branches: "Tuple", Order: "SortKeyOptions" };
const nameOf = ({ name }) => RENAMED[name] ?? name;

export function describer(checker) {
  const cache = Array.from({ length: MAX_DEPTH + 1 }, () => new Map());

  function describe(type, depth = 0) {
    if (depth > MAX_DEPTH) return "…";
    if (!cache[depth].has(type)) {
      cache[depth].set(
        type,
        describeBy(type, (inner) => describe(inner, depth + 1)),
      );
    }
    return cache[depth].get(type);
  }

  function describeBy(type, inner) {
    const applied = (name, types = []) =>
      types.length ? `${name}<${types.map(inner).join(", ")}>` : name;
    if (type.isUnionOrIntersection()) {
      const members = [...new Set(type.types.map(inner))].sort();
      return members.length > 1 ? `(${members.join(type.isUnion() ? " | " : " & ")})` : members[0];
    }
    // What depends on a type parameter is not worked out yet, and has only its name.
    if (type.aliasSymbol && isPending(type)) {
      const [name, types] = [nameOf(type.aliasSymbol), type.aliasTypeArguments];
      // It and its argument are assignable to each other, as a written program shows.
      return name === "NotInferred" ? describeBy(types[0], inner) : applied(name, types);
    }
    if (type.flags & ts.TypeFlags.Conditional) {
      return `(${inner(type.checkType)} extends ${inner(type.extendsType)} ? …)`;
    }
    if (!(type.flags & ts.TypeFlags.Object)) return checker.typeToString(type);

    if (checker.isTupleType(type)) {
      const members = checker.getTypeArguments(type).map(inner).join(", ");
      return `${type.target.readonly ? "readonly " : ""}[${members}]`;
    }
    if (type.objectFlags & ts.ObjectFlags.Reference) {
      const count = type.target.typeParameters?.length ?? 0;
      return applied(nameOf(type.symbol), checker.getTypeArguments(type).slice(0, count));
    }
    if (type.objectFlags & ts.ObjectFlags.Interface) return type.symbol.name;
    return `{ ${membersOf(type, inner).sort().join("; ")} }`;
  }

  function membersOf(type, inner) {
    const typeOf = (symbol) => inner(checker.getTypeOfSymbol(symbol));
    const keyOf = ({ name, flags }) =>
      name.replace(/@\d+$/, "") + (flags & ts.SymbolFlags.Optional ? "?" : "");
    return [
      ...type.getProperties().map((member) => `${keyOf(member)}: ${typeOf(member)}`),
      ...checker
        .getIndexInfosOfType(type)
        .map((info) => `[${inner(info.keyType)}]: ${inner(info.type)}`),
      ...type
        .getCallSignatures()
        .map(
          (call) => `(${call.parameters.map(typeOf).join(", ")}): ${inner(call.getReturnType())}`,
        ),
    ];
  }

  return describe;
}

function isPending(type) {
  const isMapped = type.objectFlags & ts.ObjectFlags.Mapped;
  return (isMapped ? type.aliasTypeArguments?.[0] : type)?.flags & ts.TypeFlags.Instantiable;
}
