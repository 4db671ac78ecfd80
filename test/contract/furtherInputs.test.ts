// A stream must know the further inputs of each step, or it cannot close them without a run.
import { PassThrough } from "node:stream";
import { AsyncStream, InvalidArgumentError, Stream } from "../../src/index.js";
import { formsOf } from "../harness/forms.js";
import { inputsOf } from "../harness/operation.js";
import { table } from "./table.js";

// `prependWith` has no function, and so no row of its own.
const prepend = { ...table.find(({ name }) => name === "multi.chain"), method: "prependWith" };

const methods = [...table, prepend]
  .filter(({ sample }) => inputsOf(sample).length > 1)
  .flatMap((operation) =>
    formsOf(operation)
      .filter((form) => form.isMethod)
      .map((form) => ({ operation, form, name: form.name })),
  );

/** Calls the method with `first` as its stream, and a `finalize` on each further input. */
function call({ operation, form }, first) {
  const Facade = form.isAsync ? AsyncStream : Stream;
  const callbacks = [];
  const source = (items, index) => {
    if (index === 0) return first(Facade.of(items));
    callbacks.push(jest.fn());
    return Facade.of(items).finalize(callbacks.at(-1));
  };
  const build = () => form.build(operation.sample, { source });
  return {
    build,
    expectEachFinalized: () =>
      callbacks.forEach((callback) => expect(callback).toHaveBeenCalledTimes(1)),
  };
}

const attempt = async (run) => run();

test("the table holds every method whose name ends in With", () => {
  const named = [Stream, AsyncStream].flatMap((Facade) =>
    Object.getOwnPropertyNames(Facade.prototype)
      .filter((name) => /With$/.test(name) && !/^(via|terminal)With$/.test(name))
      .map((name) => `${Facade.name}.${name}`),
  );
  expect(named.filter((name) => !methods.some((method) => method.name === name))).toEqual([]);
});

describe.each(methods.filter(({ operation }) => operation.shape === "lazy"))("$name", (method) => {
  test("finalizes its further inputs when a later step refuses an argument", async () => {
    const { build, expectEachFinalized } = call(method, (stream) => stream);
    await expect(attempt(() => build().chunkwise(0).toArray())).rejects.toThrow(
      InvalidArgumentError,
    );
    expectEachFinalized();
  });

  test("finalizes its further inputs when a chain never reaches it", async () => {
    const { build, expectEachFinalized } = call(method, (stream) => stream);
    expect(await build().prependWith(["first"]).toFirst()).toBe("first");
    expectEachFinalized();
  });
});

test.each(methods.filter(({ operation }) => operation.shape === "terminal"))(
  "$name finalizes its further inputs when its own stream cannot start",
  async (method) => {
    const { build, expectEachFinalized } = call(method, (stream) => stream.chunkwise(0));
    await expect(attempt(build)).rejects.toThrow(InvalidArgumentError);
    expectEachFinalized();
  },
);

test("through destroys its transform when a later step refuses an argument", async () => {
  const transform = new PassThrough();
  const stream = AsyncStream.of([1])
    .through(transform)
    .finalize(() => {});
  await expect(stream.chunkwise(0).toArray()).rejects.toThrow(InvalidArgumentError);
  expect(transform.destroyed).toBe(true);
});
