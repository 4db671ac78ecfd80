import ts from "typescript";

const isType = (node) => ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node);

/** The code of a signature (from its type parameters on) or of a type, and the types it leans on. */
export function describeDeclaration(node, checker) {
  if (isType(node)) return describeType(node, checker);
  if (!node.parameters || node.getSourceFile().isDeclarationFile) return undefined;
  const { typeParameters = [], parameters, type } = node;
  const list = (nodes) => nodes.map((each) => each.getText()).join(", ");
  const isConstructor = ts.isConstructorDeclaration(node);
  const variables = isConstructor ? (node.parent.typeParameters ?? []) : typeParameters;
  const generics = variables.length > 0 ? `<${list(variables)}>` : "";
  const result = isConstructor ? "" : `: ${type?.getText() ?? "unknown"}`;
  return {
    node,
    code: `${generics}(${list(parameters)})${result}`,
    parameters: parameters.filter(({ name }) => name.getText() !== "this").map(withoutType),
    types: () => typesIn([...typeParameters, ...parameters, type], checker),
  };
}

function describeType(node, checker) {
  return {
    name: node.name.text,
    code: node.getText().replace(/^export /, ""),
    comment: node.jsDoc?.at(-1).getText() ?? "",
    types: () => typesIn([node], checker),
  };
}

function withoutType({ dotDotDotToken, name, questionToken, initializer }) {
  const bare = name.getText().replace(/\s+/g, " ").replace(/, }$/, " }");
  const fallback = initializer?.getText().replace(/ as .*/s, "");
  if (dotDotDotToken) return `...${bare}`;
  if (questionToken || fallback === "{}") return `${bare}?`;
  return fallback ? `${bare} = ${fallback}` : bare;
}

/** The project's own types that `nodes` mention. */
function typesIn(nodes, checker) {
  const found = [];
  const visit = (node) => {
    ts.forEachChild(node, visit);
    let symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (!symbol) return;
    if (symbol.flags & ts.SymbolFlags.Alias) symbol = checker.getAliasedSymbol(symbol);
    const declaration = symbol.declarations?.find(isType);
    if (declaration && !declaration.getSourceFile().isDeclarationFile) {
      found.push(describeType(declaration, checker));
    }
  };
  nodes.filter(Boolean).forEach(visit);
  return found;
}
