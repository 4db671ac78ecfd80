import { accepts, run } from "../harness/forms.js";
import { ASYNC_KINDS, frozen, SYNC_KINDS } from "../harness/kinds.js";
import { ENDLESS, fillIn, Input, inputsOf, ODD_ITEMS, takeFor } from "../harness/operation.js";
import { probing } from "../harness/probe.js";
import { everyForm } from "./table.js";

const asArrays = { source: (items) => [...frozen(items)] };
const withOddItems = { source: () => new Input(ODD_ITEMS), verbatim: (marker) => marker };
const promising =
  (callback) =>
  async (...args) =>
    callback(...args);

describe.each(everyForm)("$title", ({ operation, form }) => {
  for (const { title, args, gives, throws, take, reads } of operation.cases) {
    if (!accepts(form, args)) continue;

    async function expectCase(kind, replacements) {
      const outcome = await run(operation, form, args, replacements, take);
      if (!throws) return expect({ kind, ...outcome }).toStrictEqual({ kind, gives });
      expect(() => {
        if (outcome.failed) throw outcome.error;
      }).toThrow(throws);
      if (gives) expect(outcome.gives).toStrictEqual(gives);
    }

    test(title, async () => {
      const inputs = inputsOf(args);
      const kinds = inputs.length === 0 ? [] : form.isAsync ? ASYNC_KINDS : SYNC_KINDS;
      for (const { name, fits, make } of kinds) {
        if (name === "map" && operation.readsMapValues) continue;
        if (fits && !inputs.every(fits)) continue;
        await expectCase(name, { source: (items) => make(frozen(items)) });
      }
      if (form.isAsync) await expectCase("async callbacks", { ...asArrays, callback: promising });

      const watch = probing(form.isAsync);
      await expectCase("probe", watch);
      if (reads) expect(watch.probes.map((probe) => probe.reads)).toEqual(reads);
      if (!operation.exempt?.closing && operation.shape !== "plain")
        expect(watch.faults()).toEqual([]);
    });
  }

  if (operation.shape === "plain") return;
  const { sample, exempt } = operation;

  if ((operation.odd || inputsOf(sample).length > 0) && !exempt?.["odd items"]) {
    test('takes undefined, null, NaN and "" as items', async () => {
      const args = operation.odd ?? fillIn(sample, withOddItems);
      const expected = operation.model(...fillIn(args, asArrays));
      const take = takeFor(expected);
      for (const replacements of [asArrays, probing(form.isAsync)]) {
        expect(await run(operation, form, args, replacements, take)).toStrictEqual({
          gives: expected,
        });
      }
    });
  }

  if (form.isMethod && operation.shape === "lazy" && !exempt?.["second run"]) {
    test("gives the same items on a second run", async () => {
      const stream = form.build(sample, asArrays);
      const again = { ...form, build: () => stream };
      const first = await run(operation, again, sample, asArrays, ENDLESS);
      expect(first.failed).toBeUndefined();
      expect(await run(operation, again, sample, asArrays, ENDLESS)).toStrictEqual(first);
    });
  }
});
