import { operations as collect } from "../collect/operations.js";
import { operations as combinatorics } from "../combinatorics/operations.js";
import { operations as flow } from "../flow/operations.js";
import { formsOf } from "../harness/forms.js";
import { operations as infinite } from "../infinite/operations.js";
import { operations as math } from "../math/operations.js";
import { operations as multi } from "../multi/operations.js";
import { operations as random } from "../random/operations.js";
import { operations as reduce } from "../reduce/operations.js";
import { operations as set } from "../set/operations.js";
import { operations as single } from "../single/operations.js";
import { operations as summary } from "../summary/operations.js";
import { operations as transform } from "../transform/operations.js";

/** Every operation of the library. The tests in this folder hold each to the contract. */
export const table = [
  collect,
  combinatorics,
  flow,
  infinite,
  math,
  multi,
  random,
  reduce,
  set,
  single,
  summary,
  transform,
].flat();

/** Each form of each operation, titled so that `jest -t single.map` picks one operation. */
export const everyForm = table.flatMap((operation) =>
  formsOf(operation).map((form) => ({
    title: `${operation.name} as ${form.name}`,
    operation,
    form,
  })),
);
