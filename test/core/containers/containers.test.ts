import fc from "fast-check";
import { Heap } from "../../../src/core/containers/heap.js";
import { Queue } from "../../../src/core/containers/queue.js";
import { runs, smallNumber } from "../../harness/arbitraries.js";

/** A number is put in; `null` takes one out, if there is one. */
const moves = fc.array(fc.option(smallNumber, { freq: 3 }), { maxLength: 60, size: "max" });
const ascending = (a, b) => a - b;

test("a queue agrees with an array", () =>
  fc.assert(
    fc.property(moves, (moves) => {
      const [queue, model] = [new Queue(), []];
      for (const move of moves) {
        if (move !== null) [queue, model].forEach((each) => each.push(move));
        else if (model.length > 0) expect(queue.take()).toBe(model.shift());
      }
      expect(queue.toArray()).toEqual(model);
    }),
    runs(100),
  ));

test("a heap agrees with a sorted array", () =>
  fc.assert(
    fc.property(moves, (moves) => {
      const [heap, model] = [new Heap(ascending), []];
      for (const move of moves) {
        if (move !== null) [heap, model].forEach((each) => each.push(move));
        else if (model.length > 0) expect(heap.pop()).toBe(model.sort(ascending).shift());
      }
      expect(heap.size).toBe(model.length);
    }),
    runs(100),
  ));
