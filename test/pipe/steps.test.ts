// Runs the rows of the contract table through each step, and holds it to its function.
import * as iterwise from "../../src/index.js";
import * as steps from "../../src/pipe/index.js";
import { everyForm } from "../contract/table.js";
import { run, type Form } from "../harness/forms.js";
import { fillIn, Input, inputsOf } from "../harness/operation.js";

const withName = (name) => name.replace(/(Async)?$/, "With$1");
const isInput = (arg) => arg instanceof Input;

/** How a step can stand for a call: its name, its data and its own arguments. */
function splitsOf(name, marked, args) {
  const at = marked.findIndex(isInput);
  return [
    name in steps && args.length > 0 && [name, args[0], args.slice(1)],
    withName(name) in steps && at >= 0 && [withName(name), args[at], args.toSpliced(at, 1)],
    withName(name) in steps &&
      name in steps &&
      isInput(marked[0]?.[0]) && [withName(name), args[0][0], args.with(0, args[0].slice(1))],
  ].filter(Boolean);
}

/** The outcome of a run, with each read and each closing of an input, in order. */
async function observe(operation, form: Form, args, take) {
  const events = [];
  const source = (items, index) => {
    const iterator = items.values();
    return {
      [Symbol.iterator]: () => ({
        next: () => (events.push(`read ${index}`), iterator.next()),
        return: () => (events.push(`close ${index}`), { done: true }),
      }),
    };
  };
  // Else the harness would overwrite arrays among the arguments, which the next run needs.
  const unspoiled = { ...operation, exempt: { "own arrays": "They are compared." } };
  const { gives, failed, error } = await run(unspoiled, form, args, { source }, take);
  return { gives, failed, error: error && `${error}`, events };
}

const rows = everyForm
  .map(({ operation, form }) => ({ operation, form, name: form.name.split(".")[1] }))
  .filter(({ form, name }) => !form.isMethod && isRootFunction(form.name, name));

function isRootFunction(qualified, name) {
  return iterwise[name] === iterwise[qualified.split(".")[0]][name];
}

const stepRows = rows.flatMap((row) => {
  const { sample } = row.operation;
  return splitsOf(row.name, sample, sample).map(([step]) => ({ ...row, step }));
});

test("every root function that reads a source has a step", () => {
  const lacking = rows.filter(
    ({ operation, name }) =>
      inputsOf(operation.sample).length > 0 && !(name in steps || withName(name) in steps),
  );
  expect(lacking.map(({ name }) => name)).toEqual([]);
});

test("every step is tried below", () => {
  const tried = stepRows.map(({ step }) => step);
  expect(Object.keys(steps).filter((name) => !tried.includes(name))).toEqual(["pipe"]);
});

test.each(stepRows)("$step gives, reads, closes and throws as $name does", async (row) => {
  const { operation, form, name, step } = row;
  const splitFor = (marked, args) => splitsOf(name, marked, args).find(([each]) => each === step);
  const asStep: Form = {
    ...form,
    build(marked, replacements) {
      const [, data, args] = splitFor(marked, fillIn(marked, replacements));
      return steps.pipe(data, steps[step](...args));
    },
  };
  const cases = operation.cases.map(({ args }) => args);
  for (const args of [operation.sample, ...cases].filter((args) => splitFor(args, args))) {
    // `takeUntil` remembers how a promise settled, so only runs after the first start alike.
    await observe(operation, form, args, 1);
    for (const take of [1, 20]) {
      const expected = await observe(operation, form, args, take);
      const actual = await observe(operation, asStep, args, take);
      // What has no items, such as a web stream, is only compared by its kind.
      const kindOf = (outcome) => ({ ...outcome, gives: outcome.gives?.constructor });
      if (operation.shape === "plain") expect(kindOf(actual)).toEqual(kindOf(expected));
      else expect(actual).toEqual(expected);
    }
  }
});
