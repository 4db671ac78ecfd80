// What the reference says of the steps of `iterwise/pipe`, which have no entries of their own.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../paths.js";
import { inline, link, table } from "./markdown.js";
import { flatExports } from "./model.js";

const FOLDER = join(ROOT, "src/pipe/steps");
const DESCRIPTION = /operations\.(?<operation>\w+)\)?,\s+usage:\s+"(?<usage>.+)"/g;

const steps = readdirSync(FOLDER).flatMap((name) =>
  [...readFileSync(join(FOLDER, name), "utf8").matchAll(DESCRIPTION)].map(({ groups }) => groups),
);
if (steps.length === 0) throw new Error(`Found no steps in ${FOLDER}`);

/** The line of an entry that shows its step, if it has one. */
export function stepLineOf(member) {
  const own = steps.filter(({ operation }) => flatExports.get(operation) === member);
  const usages = own.map(({ usage }) => inline(usage)).join(" or ");
  return usages && `As a step of [\`pipe\`](pipe.md): ${usages}.`;
}

/** The steps that are not named as their functions are. */
export function renamedSteps(context) {
  const rows = steps
    .filter(({ operation, usage }) => !usage.startsWith(`${operation}(`))
    .map(({ operation, usage }) => [inline(usage), link(context, flatExports.get(operation))]);
  return table(["Step", "Function"], rows);
}
