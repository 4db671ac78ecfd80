import { Queue } from "../../src/core/containers/queue.js";
import { bothForms } from "./forms.js";

const numbers = Array.from({ length: 1000 }, (_, at) => (at * 7919) % 1000);

describe.each(bothForms)("$title", ({ ops, toArray }) => {
  afterEach(() => jest.restoreAllMocks());

  test.each([
    ["takeLast", 5],
    ["dropLast", 6],
    ["windows", 5],
  ])("%s passes each item once through a ring of its size", async (name, most) => {
    const { push } = Queue.prototype;
    const sizes = [];
    jest.spyOn(Queue.prototype, "push").mockImplementation(function (item) {
      push.call(this, item);
      if (typeof item === "number") sizes.push(this.size);
    });
    await toArray(ops[name](numbers, 5));
    expect([sizes.length, Math.max(...sizes)]).toEqual([numbers.length, most]);
  });

  test("sortBy computes each key once", async () => {
    const [first, second] = [jest.fn((n) => n % 10), jest.fn((n) => n)];
    await toArray(ops.sortBy(numbers, first, { by: second }));
    expect(first.mock.calls).toEqual(numbers.map((n) => [n]));
    expect(second.mock.calls).toEqual(first.mock.calls);
  });
});
