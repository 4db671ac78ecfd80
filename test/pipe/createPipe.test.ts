import { createPipe, InvalidArgumentError } from "../../src/index.js";

const append = (letter) => (text) => text + letter;

test("runs its steps left to right, as often as it is called", () => {
  const pipe = createPipe(append("a"), append("b"));
  expect(["1", "2"].map(pipe)).toEqual(["1ab", "2ab"]);
});

test("gives its input back if it has no steps", () => {
  expect(createPipe()(7)).toBe(7);
});

test("add makes a longer pipe and leaves its own unchanged", () => {
  const base = createPipe(append("a"));
  const pipes = [base.add(append("b")), base.add(append("c")).add(base), base];
  expect(pipes.map((pipe) => pipe(""))).toEqual(["ab", "aca", "a"]);
});

test("calls a step with one argument and no this, and awaits nothing", () => {
  const promise = Promise.resolve(1);
  const step = jest.fn(() => promise);
  expect(createPipe(step, step)(1, 2)).toBe(promise);
  expect(step.mock.calls).toEqual([[1], [promise]]);
  expect(step.mock.contexts).toEqual([undefined, undefined]);
});

test("takes more steps than the stack has frames", () => {
  expect(createPipe(...Array(30_000).fill((n) => n + 1))(0)).toBe(30_000);
});

test("refuses a step that is not a function", () => {
  expect(() => createPipe(String, 42)).toThrow(
    new InvalidArgumentError("createPipe: operations[1] must be a function, got 42"),
  );
  expect(() => createPipe().add()).toThrow(
    new InvalidArgumentError("Pipe.add: operation must be a function, got undefined"),
  );
});
