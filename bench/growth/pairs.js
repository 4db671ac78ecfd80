// Jobs whose cost must not depend on their shape. Each makes a function to time, from the argument
// of the job or of its yardstick, which asks for the same amount of work.
import { flow, multi, reduce, set, single, transform } from "../iterwise.js";

const upTo = (length) => transform.toArray(Array(length).keys());

const sharingValues = (operation) => (inputCount) => {
  const inputs = Array(inputCount).fill(upTo(400_000 / inputCount));
  return () => reduce.toCount(operation(...inputs));
};

async function* busy() {
  for (let n = 0; n < 100; n++) yield n;
}

export const pairs = {
  "union of 2,000 inputs, against 200 longer ones": {
    make: sharingValues(set.union),
    job: 2000,
    yardstick: 200,
  },
  "intersection of 2,000 inputs, against 200 longer ones": {
    make: sharingValues(set.intersection),
    job: 2000,
    yardstick: 200,
  },
  "flatMapConcurrent of 1,000 sources with a signal, against none": {
    make: (signal) => () =>
      reduce.toCountAsync(flow.flatMapConcurrent(upTo(1000), busy, { concurrency: 1000, signal })),
    job: new AbortController().signal,
    yardstick: undefined,
  },
  "toFirst of chainAll of 100,000 arrays, against 100": {
    make(rowCount) {
      const rows = upTo(rowCount).map((n) => [n]);
      return () => {
        const deadline = performance.now() + 1000;
        for (let count = 0; count < 20_000 && performance.now() < deadline; count++)
          reduce.toFirst(multi.chainAll(rows));
      };
    },
    job: 100_000,
    yardstick: 100,
  },
  "toArray of map just over 2²⁵ items, against just under": {
    make(length) {
      const numbers = upTo(length);
      return () => transform.toArray(single.map(numbers, (n) => n + 1));
    },
    job: 2 ** 25 + 1000,
    yardstick: 2 ** 25 - 1000,
  },
};
