import { isFlow, run, start } from "../harness/forms.js";
import { ENDLESS, inputsOf } from "../harness/operation.js";
import { nextTurn, probing } from "../harness/probe.js";
import { everyForm } from "./table.js";

const failure = new Error("failure");

const withInputs = everyForm.filter(
  ({ operation }) =>
    operation.shape !== "plain" &&
    inputsOf(operation.sample).length > 0 &&
    !operation.exempt?.closing,
);

describe.each(withInputs)("$title", ({ operation, form }) => {
  const { sample, exempt = {} } = operation;
  const inputs = inputsOf(sample);
  const isLazy = operation.shape === "lazy";
  const testIf = (applies, title, body) => applies && test(title, body);

  testIf(isLazy, "closes its inputs on return() before the first read", async () => {
    const watch = probing(form.isAsync);
    const iterator = start(operation, form, sample, watch);
    expect(await iterator.return()).toEqual({ done: true, value: undefined });
    await iterator.return();
    expect(await iterator.next()).toEqual({ done: true, value: undefined });
    expect(watch.probes.map(({ reads, closes }) => [reads, closes])).toEqual(
      inputs.map(() => [0, 1]),
    );
  });

  testIf(isLazy && !exempt["generator protocol"], "closes its inputs on throw()", async () => {
    for (const hasStarted of [false, true]) {
      const watch = probing(form.isAsync, () => ({ failsToClose: !hasStarted }));
      const iterator = start(operation, form, sample, watch);
      if (hasStarted) await iterator.next();
      await expect((async () => iterator.throw(failure))()).rejects.toBe(failure);
      expect(await iterator.next()).toEqual({ done: true, value: undefined });
      expect(watch.faults()).toEqual([]);
    }
  });

  test("closes each unfinished input once, wherever it stops", async () => {
    // A twin reads sync sources along a path of their own.
    for (const isAsync of new Set([false, form.isAsync])) {
      for (let take = isLazy ? 1 : ENDLESS; take <= ENDLESS; take++) {
        const watch = probing(isAsync);
        const { gives, error } = await run(operation, form, sample, watch, take);
        expect({ take, error, faults: watch.faults() }).toEqual({ take, faults: [] });
        if (isLazy && gives.length < take) break;
      }
    }
  });

  test("passes on the error of any input at any point, and closes the others", async () => {
    for (const [failing, items] of inputs.entries()) {
      for (let failAt = 0; failAt <= items.length; failAt++) {
        const watch = probing(form.isAsync, (at) => (at === failing ? { failAt } : {}));
        const { error } = await run(operation, form, sample, watch, ENDLESS);
        const probe = watch.probes[failing];
        if (failAt === 0) expect(probe.reads).toBe(1);
        if (probe.state === "failed" && !exempt["source errors"]) expect(error).toBe(probe.error);
        expect({ failing, failAt, faults: watch.faults() }).toEqual({
          failing,
          failAt,
          faults: [],
        });
      }
    }
  });

  const callbacks = [...sample.keys()].filter((at) => typeof sample[at] === "function");
  const throws = () => {
    throw failure;
  };

  testIf(
    callbacks.length > 0 && !exempt["callback errors"],
    "passes on a callback's error, over any from closing, and closes its inputs",
    async () => {
      for (const at of callbacks) {
        for (const failing of form.isAsync ? [throws, async () => throws()] : [throws]) {
          const watch = probing(form.isAsync, () => ({ failsToClose: true }));
          const { error } = await run(operation, form, sample.with(at, failing), watch, ENDLESS);
          expect(error).toBe(failure);
          expect(watch.faults()).toEqual([]);
        }
      }
    },
  );

  testIf(isLazy, "closes last to first, all of them even if each throws", async () => {
    const order = [];
    const watch = probing(form.isAsync, (at) => ({
      failsToClose: true,
      onClose: () => order.push(at),
    }));
    const { error } = await run(operation, form, sample, watch, 0);
    expect(order).toEqual([...inputs.keys()].reverse());
    expect(error).toBe(watch.probes.at(-1).closeError);
  });

  testIf(
    inputs.length > 1 && !exempt["source errors"],
    "lets an input's error win over those from closing the others",
    async () => {
      const watch = probing(form.isAsync, (at) =>
        at === 0 ? { failAt: 0 } : { failsToClose: true },
      );
      const { error } = await run(operation, form, sample, watch, ENDLESS);
      expect(error).toBe(watch.probes[0].error);
      expect(watch.faults()).toEqual([]);
    },
  );

  testIf(form.isAsync, "awaits the closing", async () => {
    // `flow` does not wait on an input that is in mid-read, as one that it reads ahead may be.
    for (const take of isFlow(operation) && isLazy ? [0] : [0, 1, ENDLESS]) {
      const watch = probing(true, () => ({ pause: nextTurn }));
      await run(operation, form, sample, watch, take);
      expect(watch.probes.filter(({ state }) => state === "closing")).toEqual([]);
    }
  });

  testIf(isLazy && form.isAsync, "lets return() reach the inputs during a read", async () => {
    const watch = probing(true, () => ({ stallAt: 0 }));
    const iterator = start(operation, form, sample, watch);
    let read = iterator.next();
    // Some operations give out an item, or wait a moment, before their first read.
    while (watch.probes.every(({ reads }) => reads === 0)) {
      const result = await Promise.race([read, nextTurn()]);
      expect(result?.done).not.toBe(true);
      if (result) read = iterator.next();
    }
    await iterator.return();
    expect(watch.probes.map(({ closes }) => closes)).toEqual(inputs.map(() => 1));
    expect(await read).toEqual({ done: true, value: undefined });
  });
});
