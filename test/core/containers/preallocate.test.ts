import { preallocate } from "../../../src/core/containers/preallocate.js";

test.each([0, 5, 2 ** 25 + 5])("preallocate gives %i holes", (length) => {
  const items = preallocate(length);
  expect([items.length, 0 in items, length - 1 in items]).toEqual([length, false, false]);
});
