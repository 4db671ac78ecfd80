import { ancestor, full } from "acorn-walk";

/** Globals that hold no state of the program. */
const STATELESS =
  /^(Math|Number|String|Boolean|BigInt|Array|Object|Map|Set|JSON|Promise|Infinity|NaN|undefined)$/;

const isImport = ({ init }) =>
  init?.callee?.name === "require" || init?.arguments?.[0]?.callee?.name === "require";

/** The names that `root` declares or assigns to. */
function boundIn(root) {
  const names = new Set();
  const add = ({ name }) => void names.add(name);
  ancestor(root, { VariablePattern: add });
  return names;
}

const isParameter = (name, ancestors) =>
  ancestors.some(({ params = [] }) =>
    // The walk takes a name for a declaration only inside one.
    params.some((id) => boundIn({ type: "VariableDeclarator", id }).has(name)),
  );

/**
 * Makes a test of whether an expression uses only literals, its own parameters and the library.
 * Nothing else in the program can then notice that its value has been read.
 */
export function selfContainedIn(program, exports) {
  const bound = boundIn(program);
  const imports = new Set();
  full(program, (node) => {
    if (node.type === "VariableDeclarator" && isImport(node)) imports.add(node.id.name);
  });
  const isShared = (name) => !bound.has(name) && (exports.includes(name) || STATELESS.test(name));

  return (expression) => {
    let isSelfContained = true;
    const check = ({ name }, ancestors) => {
      isSelfContained &&= imports.has(name) || isShared(name) || isParameter(name, ancestors);
    };
    ancestor(expression, { Identifier: check, VariablePattern: check, ThisExpression: check });
    return isSelfContained;
  };
}
