import ts from "typescript";

const MARKER = /\/\/ *(?:=>|throws\b)/g;

/** On the statement's last line or the next. A value may go on in comment lines that are indented. */
const CLAIM = /^ *\n? *\/\/ (?:=> (?<value>.+(?:\n *\/\/ {2}.*)*)|throws (?<error>[\w.]+) *\n)/;

/**
 * Rewrites each statement that states its result into a call on the global `claims`. Also counts
 * the stray comments, which look like a stated result but follow no expression statement.
 */
export function instrument(source) {
  const { text } = source;
  const claims = [];

  function rewrite(node) {
    let code = "";
    let position = node.pos;
    ts.forEachChild(node, (child) => {
      code += text.slice(position, child.pos) + (rewriteClaim(child) ?? rewrite(child));
      position = child.end;
    });
    return code + text.slice(position, node.end);
  }

  function rewriteClaim(node) {
    if (!ts.isExpressionStatement(node)) return undefined;
    const { value, error } = CLAIM.exec(text.slice(node.end))?.groups ?? {};
    if (!value && !error) return undefined;
    const index = claims.push(node.getText(source)) - 1;
    const actual = `(${rewrite(loggedBy(node.expression) ?? node.expression)})`;
    if (value)
      return `\nclaims.gives(${index}, ${actual}, (${value.replace(/\n *\/\//g, "\n")}\n));`;
    return `\ntry { ${actual}; claims.throws(${index}, ${error}); }
      catch (thrown) { claims.throws(${index}, ${error}, thrown); }`;
  }

  const code = rewrite(source);
  return { code, claims, strays: (text.match(MARKER)?.length ?? 0) - claims.length };
}

/** The result that follows `console.log(value)` is that of `value`. */
function loggedBy(expression) {
  const isLog =
    ts.isCallExpression(expression) && expression.expression.getText() === "console.log";
  return isLog && expression.arguments.length === 1 ? expression.arguments[0] : undefined;
}
