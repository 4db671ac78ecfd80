// A worker: compiles calls against one build, and sends back what came of each.
import { parentPort, workerData } from "node:worker_threads";
import { compile, hosts, messageOf, ts } from "./compiler.js";
import { describer } from "./describe.js";
import { DECLARATIONS } from "./kinds.js";

/** Declaration emit slows down as a file grows. */
const CALLS_PER_FILE = 250;

const { folder, imports, calls, needsNames } = workerData;

/** For each call `{ error }` or `{ type }`, and `unnamed` where its declaration cannot be written. */
const outcomes = calls.map(() => ({}));
for (const host of hosts) compileFor(host);
parentPort.postMessage(outcomes);

function compileFor(host) {
  const indices = [...calls.keys()].filter((index) => calls[index].host === host);
  const texts = [];
  while (indices.length > 0) {
    const lines = indices
      .splice(0, CALLS_PER_FILE)
      .map((at) => `export const call${at} = ${calls[at].code};`);
    texts.push([imports, DECLARATIONS, ...lines].join("\n"));
  }
  const { program, files } = compile(folder, host, texts);
  const checker = program.getTypeChecker();
  const describe = describer(checker);

  for (const file of files) {
    for (const error of program.getSyntacticDiagnostics(file)) throw new Error(messageOf(error));
    for (const error of program.getSemanticDiagnostics(file))
      outcomeAt(error).error ??= messageOf(error);
    for (const statement of file.statements) {
      const outcome = outcomeOf(statement);
      if (!outcome || outcome.error) continue;
      const { body } = statement.declarationList.declarations[0].initializer;
      const [result, ...parameters] = [body, ...callbackParameters(body)].map((node) =>
        describe(checker.getTypeAtLocation(node)),
      );
      outcome.type = parameters.length
        ? `${result}, with callbacks of ${parameters.join(", ")}`
        : result;
    }
    if (!needsNames) continue;
    for (const error of program.getDeclarationDiagnostics(file))
      outcomeAt(error).unnamed ??= messageOf(error);
  }
}

function outcomeOf(statement) {
  const name = statement.declarationList?.declarations[0].name.text;
  return outcomes[name?.replace("call", "")];
}

function outcomeAt(error) {
  const outcome = outcomeOf(error.file.statements.find(({ end }) => error.start < end));
  if (!outcome) throw new Error(`An error outside the calls: ${messageOf(error)}`);
  return outcome;
}

function callbackParameters(node) {
  const found = ts.isArrowFunction(node) ? [...node.parameters] : [];
  ts.forEachChild(node, (child) => void found.push(...callbackParameters(child)));
  return found;
}
