import { parse } from "acorn";
import { simple as walk } from "acorn-walk";
import MagicString from "magic-string";
import { transform } from "sucrase";
import { selfContainedIn } from "./selfContained.js";

const SYNTAX = { ecmaVersion: "latest", sourceType: "module", locations: true };

/** On the statement's last line or the next. A value may go on in comment lines that are indented. */
const STATED = /^ *\n? *\/\/ (?:=>(?<value>.*(?:\n *\/\/ {2}.*)*)|throws (?<error>[\w.]+))/;

/** The `x` of `console.log(x)`. */
function loggedBy({ callee, arguments: args }, code) {
  const isLog = args?.length === 1 && code.slice(callee.start, callee.end) === "console.log";
  return isLog && args[0].type !== "SpreadElement" ? args[0] : undefined;
}

/**
 * The values that `source` imports by name, used or not, as `{ specifier, name, line }`. A name
 * that starts with a capital may be a type, and is left out.
 */
export function importsOf(source) {
  const { code } = transform(source, {
    transforms: ["typescript"],
    disableESTransforms: true,
    keepUnusedImports: true,
  });
  return parse(code, SYNTAX)
    .body.filter(({ type }) => type === "ImportDeclaration")
    .flatMap(({ source, specifiers }) =>
      specifiers
        .filter(({ imported }) => /^[a-z]/.test(imported?.name ?? ""))
        .map(({ imported: { name, loc } }) => ({
          specifier: source.value,
          name,
          line: loc.start.line,
        })),
    );
}

/**
 * Turns TypeScript into the body of an async function, with `require` for its imports. Each
 * statement that states a result, and the last expression, reports to `$report`. Each spread
 * reads through `$bounded`. `exports` are the names of the library.
 */
export function compile(source, exports) {
  // Sucrase keeps comments, and keeps each line where it was.
  const { code } = transform(source, {
    transforms: ["typescript", "imports"],
    disableESTransforms: true,
  });
  const program = parse(code, SYNTAX);
  const lines = source.split("\n");
  const output = new MagicString(code);
  const isSelfContained = selfContainedIn(program, exports);
  const bound = ({ start, end }) => output.prependRight(start, "$bounded((").appendLeft(end, "))");
  const boundSpreads = (nodes) =>
    nodes
      .filter((node) => node?.type === "SpreadElement")
      .forEach(({ argument }) => bound(argument));

  walk(program, {
    ArrayExpression: ({ elements }) => boundSpreads(elements),
    CallExpression: (call) => boundSpreads(call.arguments),
    NewExpression: (call) => boundSpreads(call.arguments),
    VariableDeclarator({ id, init }) {
      if (init && id.elements?.at(-1)?.type === "RestElement") bound(init);
    },
    ExpressionStatement(statement) {
      const { start, end, expression, loc, directive } = statement;
      const { value, error } = STATED.exec(code.slice(end))?.groups ?? {};
      const isLast = statement === program.body.at(-1) && directive !== "use strict";
      const isStated = value !== undefined || Boolean(error);
      const logged = loggedBy(expression, code);
      const factsOn = (shown) =>
        JSON.stringify({ isLast, isSelfContained: isSelfContained(shown) });
      if (!isStated && logged) {
        output.update(
          expression.callee.start,
          expression.callee.end,
          `$report.logger(${factsOn(logged)})`,
        );
        return;
      }
      if (!isStated && !isLast) return;

      const text = lines.slice(loc.start.line - 1, loc.end.line).join("\n");
      const label = JSON.stringify(text.replace(/ *\/\/ (=>|throws).*$/, "").trim());
      // Through `eval`, a comment that is not valid code does not break the program.
      const stated = (error ?? value)?.replace(/\n *\/\//g, "\n").trim();
      const expected = stated ? `() => eval(${JSON.stringify(`(${stated}\n)`)})` : "undefined";
      const method = isStated ? "value" : "last";
      const onError = ` catch ($error) { $report.thrown(${label}, $error, ${expected}); }`;

      // In `console.log(x); // => 1`, the comment is about `x`.
      const isLog = value && logged;
      if (isLog) output.remove(expression.callee.start, expression.callee.end);
      const facts = factsOn(isLog ? logged : expression);
      output.appendRight(start, `${error ? "try " : ""}{ $report.${method}(${label}, (`);
      if (code[end - 1] === ";" && end > expression.end) output.remove(end - 1, end);
      output.appendLeft(end, `), ${expected}, ${facts}); }${error ? onError : ""}`);
    },
  });
  for (const { start, loc } of program.body) {
    output.prependRight(start, `;$report.at(${loc.start.line}); `);
  }
  return output.toString();
}
