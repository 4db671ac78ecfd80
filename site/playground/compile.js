import { parse } from "acorn";
import { simple as walk } from "acorn-walk";
import MagicString from "magic-string";
import { transform } from "sucrase";

/** On the statement's last line or the next. A value may go on in comment lines that are indented. */
const STATED = /^ *\n? *\/\/ (?:=>(?<value>.*(?:\n *\/\/ {2}.*)*)|throws (?<error>[\w.]+))/;

/**
 * Turns TypeScript into the body of an async function, with `require` for its imports. Each
 * statement that states a result, and the last expression, reports to `$report`.
 */
export function compile(source) {
  // Sucrase keeps comments, and keeps each line where it was.
  const { code } = transform(source, {
    transforms: ["typescript", "imports"],
    disableESTransforms: true,
  });
  const program = parse(code, {
    ecmaVersion: "latest",
    sourceType: "module",
    locations: true,
  });
  const lines = source.split("\n");
  const output = new MagicString(code);

  walk(program, {
    ExpressionStatement(statement) {
      const { start, end, expression, loc, directive } = statement;
      const { value, error } = STATED.exec(code.slice(end))?.groups ?? {};
      const isLast = statement === program.body.at(-1) && directive !== "use strict";
      if (value === undefined && !error && !isLast) return;

      const text = lines.slice(loc.start.line - 1, loc.end.line).join("\n");
      const label = JSON.stringify(text.replace(/ *\/\/ (=>|throws).*$/, "").trim());
      // Through `eval`, a comment that is not valid code does not break the program.
      const stated = (error ?? value)?.replace(/\n *\/\//g, "\n").trim();
      const expected = stated ? `() => eval(${JSON.stringify(`(${stated}\n)`)})` : "undefined";
      const method = value === undefined && !error ? "last" : "value";
      const onError = ` catch ($error) { $report.thrown(${label}, $error, ${expected}); }`;

      // In `console.log(x); // => 1`, the comment is about `x`.
      const callee = value && expression.arguments?.length === 1 && expression.callee;
      if (callee && code.slice(callee.start, callee.end) === "console.log") {
        output.remove(callee.start, callee.end);
      }
      output.appendRight(start, `${error ? "try " : ""}{ $report.${method}(${label}, (`);
      if (code[end - 1] === ";" && end > expression.end) output.remove(end - 1, end);
      output.appendLeft(end, `), ${expected}); }${error ? onError : ""}`);
    },
  });
  return output.toString();
}
