import { InvalidArgumentError } from "../../src/index.js";
import { accepts, start } from "../harness/forms.js";
import { inputsOf, Verbatim } from "../harness/operation.js";
import { probing } from "../harness/probe.js";
import { everyForm } from "./table.js";

/** The listed bad arguments, and a number in place of each callback. */
function badArgumentsOf({ sample, bad = [] }) {
  const isCallback = (arg) => typeof (arg instanceof Verbatim ? arg.make() : arg) === "function";
  return [...bad, ...sample.flatMap((arg, at) => (isCallback(arg) ? [sample.with(at, 42)] : []))];
}

/** The error that the call throws or, where it returns a promise, rejects with. */
async function refusal(operation, form, args, replacements) {
  const call = () => start(operation, form, args, replacements);
  if (form.isAsync && operation.shape === "terminal")
    return call().then(
      () => {},
      (error) => error,
    );
  try {
    call();
  } catch (error) {
    return error;
  }
}

/** Operations whose callbacks may return promises for them to pass on, or to ignore. */
const PASSING_ON =
  /\.(map|mapIndexed|starMap|filterMap|tryMap|flatMap|peek|forEach|finalize|reportProgress|accumulate|toValue|iterate|mapping|andThen)$/;
/** Operations that check what their callbacks return. */
const CHECKING = /^random\.|\.(booleans|unfold|walk|catchError)$/;

describe.each(everyForm)("$title", ({ operation, form }) => {
  const questions = [...operation.sample.keys()].filter((at) => {
    const arg = operation.sample[at];
    if (PASSING_ON.test(operation.name) || CHECKING.test(operation.name)) return false;
    if (arg instanceof Verbatim) return typeof arg.make() === "function" && !arg.make().isCollector;
    return typeof arg === "function" && !form.isAsync;
  });

  if (questions.length > 0) {
    test("refuses an async function that it would not await", async () => {
      for (const at of questions) {
        const args = operation.sample.with(at, async () => 0);
        const { message } = await expectRefusal(args, probing(form.isAsync));
        const hasTwin = !(operation.sample[at] instanceof Verbatim) && operation.twin !== false;
        expect(message).toContain(hasTwin ? `(or use ${form.blames}Async)` : "never awaited");
      }
    });
  }
  const inputs = inputsOf(operation.sample);
  const badArguments = badArgumentsOf(operation).filter((args) => accepts(form, args));

  async function expectRefusal(args, watch, source = watch.source) {
    const error = await refusal(operation, form, args, { source });
    expect(error).toBeInstanceOf(InvalidArgumentError);
    expect(error.message).toMatch(new RegExp(`^${form.blames}: \\S+ must be .+, got .+$`));
    expect(watch.probes.filter((probe) => !probe.isUntouched)).toEqual([]);
    return error;
  }

  if (badArguments.length > 0) {
    test("refuses bad arguments and leaves its inputs untouched", async () => {
      for (const args of badArguments) await expectRefusal(args, probing(form.isAsync));
    });
  }

  // The first input of a method is the stream, whose source is checked by `of`.
  const checked = [...inputs.keys()].slice(form.isMethod ? 1 : 0);
  if (checked.length === 0) return;

  test("refuses what is not a source and leaves the other inputs untouched", async () => {
    for (const wrongAt of checked) {
      for (const wrong of [42, null, new Date(0)]) {
        const watch = probing(form.isAsync);
        const source = (items, at) => (at === wrongAt ? wrong : watch.source(items, at));
        await expectRefusal(operation.sample, watch, source);
      }
    }
  });

  if (form.isAsync || operation.twin === false) return;

  test("names the twin when it is given an async source", async () => {
    for (const wrongAt of checked) {
      for (const wrong of [Promise.resolve([]), (async function* () {})()]) {
        const watch = probing(false);
        const source = (items, at) => (at === wrongAt ? wrong : watch.source(items, at));
        const error = await expectRefusal(operation.sample, watch, source);
        expect(error.message).toContain(`${form.blames}Async`);
      }
    }
  });
});
