import fc from "fast-check";
import { runs, whole } from "../harness/arbitraries.js";
import { accepts, run, start } from "../harness/forms.js";
import { frozen } from "../harness/kinds.js";
import { fillIn, takeFor } from "../harness/operation.js";
import { Probe, probing } from "../harness/probe.js";
import { everyForm } from "./table.js";
import { single } from "../../src/index.js";

const asArrays = { source: (items) => [...frozen(items)] };

/** What the model gives, or the class of what it throws. */
function predict(operation, args) {
  try {
    return { gives: operation.model(...fillIn(args, asArrays)) };
  } catch (error) {
    return { throws: error.constructor };
  }
}

const summarise = ({ failed, error, gives }) =>
  failed ? { throws: error.constructor } : { gives };

/** Each call waits for the next of these numbers of promise jobs, over and over. */
function pauses(lengths) {
  let calls = 0;
  return async () => {
    for (let left = lengths[calls++ % lengths.length]; left > 0; left--) await undefined;
  };
}

/** One of the library's own cursors, of which the first items have been read already. */
function partUsed(items, used) {
  const padded = [...Array(used).fill("used"), ...frozen(items)];
  const cursor = single.map(padded, (item) => item);
  for (let count = 0; count < used; count++) cursor.next();
  return cursor;
}

describe.each(everyForm.filter(({ operation }) => operation.random))(
  "$title",
  ({ operation, form }) => {
    const args = operation.random.filter((each) => accepts(form, each));

    test("agrees with its model, on arrays, iterators and part-used cursors", () =>
      fc.assert(
        fc.asyncProperty(args, whole(0, 2), async (args, used) => {
          const expected = predict(operation, args);
          const sources = [
            asArrays.source,
            (items) => new Probe(frozen(items), form.isAsync).source,
            (items) => partUsed(items, used),
          ];
          for (const source of sources) {
            const outcome = await run(operation, form, args, { source }, takeFor(expected.gives));
            expect(summarise(outcome)).toStrictEqual(expected);
          }
        }),
        runs(form.isMethod ? 10 : 50),
      ));

    if (!form.isAsync || form.isMethod || operation.exempt?.["any timing"]) return;

    test("agrees with its model under random timing and overlapping next() calls", () =>
      fc.assert(
        fc.asyncProperty(args, fc.array(whole(0, 5), { minLength: 1 }), async (args, lengths) => {
          const expected = predict(operation, args);
          const pause = pauses(lengths);
          const watch = probing(true, () => ({ pause }));
          const callback =
            (original) =>
            async (...given) => (await pause(), original(...given));
          const replacements = { ...watch, callback };

          if (operation.shape === "terminal" || expected.throws) {
            expect(summarise(await run(operation, form, args, replacements))).toStrictEqual(
              expected,
            );
          } else {
            const iterator = start(operation, form, args, replacements);
            const results = expected.gives.map((value) => ({ value, done: false }));
            if (takeFor(expected.gives) === Infinity)
              results.push({ value: undefined, done: true });
            const answered = [];
            await Promise.all(
              results.map((_, at) => iterator.next().then((result) => answered.push([at, result]))),
            );
            await iterator.return();
            expect(answered).toEqual([...results.entries()]);
          }
          if (!operation.exempt?.closing) expect(watch.faults()).toEqual([]);
        }),
        runs(25),
      ));
  },
);
