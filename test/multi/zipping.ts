import fc from "fast-check";
import { LengthError } from "../../src/index.js";
import { anyItem, items, several, whole } from "../harness/arbitraries.js";
import { input, ODD_ITEMS, type Operation } from "../harness/operation.js";

const zipped = (...inputs) =>
  (inputs[0] ?? [])
    .filter((_, at) => inputs.every((each) => at < each.length))
    .map((_, at) => inputs.map((each) => each[at]));

const filled = (filler, ...inputs) =>
  Array.from({ length: Math.max(0, ...inputs.map((each) => each.length)) }, (_, at) =>
    inputs.map((each) => (at < each.length ? each[at] : filler)),
  );

function checkEvenLengths(arrays) {
  if (arrays.some((each) => each.length !== arrays[0].length)) throw new LengthError();
}

/** Arrays that are mostly of one length. */
const mostlyEven = whole(0, 4).chain((length) => {
  const even = fc.array(anyItem, { minLength: length, maxLength: length });
  return several(fc.oneof({ arbitrary: even, weight: 5 }, fc.array(anyItem, { maxLength: 5 })));
});

const noInputs = { title: "gives no rows for no inputs", args: [], gives: [] };

export const zipping: Operation[] = [
  {
    name: "multi.zip",
    shape: "lazy",
    method: "zipWith",
    sample: [input([1, 2, 3]), input([4, 5]), input([6, 7, 8])],
    model: zipped,
    random: several(),
    cases: [
      {
        title: "does not read to the right of the input that ends",
        args: [input([1, 2]), input("a"), input([3, 4])],
        gives: [[1, "a", 3]],
        reads: [2, 2, 1],
      },
      noInputs,
    ],
  },
  {
    name: "multi.zipEqual",
    shape: "lazy",
    method: "zipEqualWith",
    sample: [input([1, 2]), input([3, 4]), input([5, 6])],
    model: (...inputs) => (checkEvenLengths(inputs), zipped(...inputs)),
    random: mostlyEven.map((arrays) => arrays.map(input)),
    cases: [
      {
        title: "sees every input end",
        args: [input([1]), input("a")],
        gives: [[1, "a"]],
        reads: [2, 2],
      },
      {
        title: "names an input that is too short, and reads no further",
        args: [input([1, 2]), input("a"), input([3, 4])],
        gives: [[1, "a", 3]],
        throws: /^multi\.zipEqual(Async)?: inputs\[1\] is shorter than inputs\[0\]$/,
        reads: [2, 2, 1],
      },
      {
        title: "names an input that is too long",
        args: [input([]), input([]), input([undefined]), input([1])],
        throws: /inputs\[2\] is longer than inputs\[0\]$/,
        reads: [1, 1, 1, 0],
      },
      {
        title: "does not look beyond the rows taken",
        args: [input([1, 2]), input("a")],
        take: 1,
        gives: [[1, "a"]],
        reads: [1, 1],
      },
      noInputs,
    ],
  },
  {
    name: "multi.zipLongest",
    shape: "lazy",
    method: "zipLongestWith",
    sample: [input([1, 2]), input([3]), input([4, 5, 6])],
    model: (...inputs) => filled(undefined, ...inputs),
    random: several(),
    cases: [
      {
        title: "pads with undefined",
        args: [input([]), input("ab")],
        gives: [
          [undefined, "a"],
          [undefined, "b"],
        ],
        reads: [1, 3],
      },
      noInputs,
    ],
  },
  {
    name: "multi.zipFilled",
    shape: "lazy",
    method: "zipFilledWith",
    sample: ["-", input([1, 2, 3]), input([4]), input([5, 6])],
    model: filled,
    random: fc.tuple(anyItem, several()).map(([filler, inputs]) => [filler, ...inputs]),
    cases: [
      {
        title: "gives a row as soon as it is complete",
        args: [0, input([1, 2, 3]), input("a")],
        take: 2,
        gives: [
          [1, "a"],
          [2, 0],
        ],
        reads: [2, 2],
      },
      {
        title: "keeps a row of items that equal the filler",
        args: [0, input([0]), input([])],
        gives: [[0, 0]],
      },
      { ...noInputs, args: [0] },
    ],
  },
  {
    name: "multi.zipKeyed",
    shape: "lazy",
    method: null,
    sample: [{ a: input([1, 2, 3]), b: input([4, 5]), c: input([6, 7, 8]) }],
    model: (record) =>
      zipped(...Object.values(record)).map((row) =>
        Object.fromEntries(Object.keys(record).map((key, at) => [key, row[at]])),
      ),
    random: several(items).map((inputs) => [
      Object.fromEntries(inputs.map((each, at) => ["wxyz"[at], each])),
    ]),
    bad: [[42], [null], [[input([1])]], [new Map()]],
    cases: [
      {
        title: "reads in key order, until one input ends",
        args: [{ b: input([1, 2]), a: input("x"), c: input([3, 4]) }],
        gives: [{ b: 1, a: "x", c: 3 }],
        reads: [2, 2, 1],
      },
      {
        title: 'takes "__proto__" as a key',
        args: [{ ["__proto__"]: input([null]) }],
        gives: [{ ["__proto__"]: null }],
      },
      { title: "names the key of a bad input", args: [{ a: 42 }], throws: /: record\.a must be/ },
      { ...noInputs, args: [{}] },
    ],
  },
  {
    name: "multi.unzip",
    shape: "terminal",
    sample: [
      input([
        [1, "a"],
        [2, "b"],
      ]),
    ],
    odd: [input([ODD_ITEMS, ODD_ITEMS])],
    model: (rows) => (checkEvenLengths(rows), zipped(...rows)),
    random: mostlyEven.map((rows) => [input(rows)]),
    cases: [
      {
        title: "turns rows into columns",
        args: [
          input([
            ["a", 1],
            ["b", 2],
          ]),
        ],
        gives: [
          ["a", "b"],
          [1, 2],
        ],
      },
      { title: "gives no columns for no rows", args: [input([])], gives: [] },
      {
        title: "stops at a ragged row, and names it",
        args: [input([[], [1], []])],
        throws: /^multi\.unzip(Async)?: rows\[1\] has length 1, but rows\[0\] has 0$/,
        reads: [2],
      },
      {
        title: "refuses a row that is not an array",
        args: [input([[1], 2])],
        throws: /: rows\[1\] must be an array, got 2$/,
      },
    ],
  },
];
