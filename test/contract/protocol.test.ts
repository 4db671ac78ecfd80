import { start } from "../harness/forms.js";
import { ENDLESS } from "../harness/operation.js";
import { nextTurn, probing } from "../harness/probe.js";
import { everyForm } from "./table.js";

const grandparentOf = (generatorFunction) =>
  Object.getPrototypeOf(Object.getPrototypeOf(generatorFunction.prototype));
const ITERATOR_PROTOTYPE = grandparentOf(function* () {});
const ASYNC_ITERATOR_PROTOTYPE = grandparentOf(async function* () {});

/** Listed, since the runtime that runs this test may not have them yet. */
const NATIVE_HELPERS = (
  "map filter take drop flatMap reduce toArray forEach some every find " +
  "chunks windows includes join buffered"
).split(" ");

const DONE = { done: true, value: undefined };

describe.each(everyForm.filter(({ operation }) => operation.shape === "lazy"))(
  "$title",
  ({ operation, form }) => {
    test("reads nothing and calls nothing before the first next()", async () => {
      const watch = probing(form.isAsync);
      const callback = jest.fn();
      const iterator = start(operation, form, operation.sample, {
        ...watch,
        callback: () => callback,
      });
      await nextTurn();
      expect(watch.probes.filter(({ reads, closes }) => reads + closes > 0)).toEqual([]);
      expect(callback).not.toHaveBeenCalled();
      await iterator.return();
    });

    if (operation.exempt?.["generator protocol"]) return;

    test("is a generator that inherits the native helpers", async () => {
      const iterator = start(operation, form, operation.sample, probing(form.isAsync));
      const prototype = form.isAsync ? ASYNC_ITERATOR_PROTOTYPE : ITERATOR_PROTOTYPE;
      expect(Object.prototype.isPrototypeOf.call(prototype, iterator)).toBe(true);
      expect(iterator[form.isAsync ? Symbol.asyncIterator : Symbol.iterator]()).toBe(iterator);
      const first = iterator.next();
      expect(first instanceof Promise).toBe(form.isAsync);
      await first;
      expect(NATIVE_HELPERS.filter((name) => iterator[name] !== prototype[name])).toEqual([]);
      expect(await iterator.return(7)).toEqual({ done: true, value: 7 });
    });

    test("stays finished after return(), its end or an error", async () => {
      for (const [take, failAt] of [[1], [2], [ENDLESS], [ENDLESS, 1]]) {
        const watch = probing(form.isAsync, () => ({ failAt }));
        const iterator = start(operation, form, operation.sample, watch);
        try {
          let count = 0;
          while (count < take && !(await iterator.next()).done) count++;
          if (count === take) await iterator.return();
        } catch (error) {
          expect(watch.probes.map((probe) => probe.error)).toContain(error);
        }
        expect([await iterator.next(), await iterator.next()]).toEqual([DONE, DONE]);
        if (!operation.exempt?.closing) expect(watch.faults()).toEqual([]);
      }
    });
  },
);
