import fc from "fast-check";
import { inputOf, several, whole } from "../harness/arbitraries.js";
import { input, type Operation } from "../harness/operation.js";
import { inTurns } from "../multi/turns.js";

const countIn = (items, value) => items.filter((item) => [item].includes(value)).length;

/** How many inputs had shown the item as often as its own input, when it was read. */
function partialIntersection(minCount, ...inputs) {
  const shown = inputs.map(() => []);
  return inTurns(inputs).flatMap(({ item, index }) => {
    shown[index].push(item);
    const reached = shown.filter((items) => countIn(items, item) >= countIn(shown[index], item));
    return reached.length === minCount ? [item] : [];
  });
}

function symmetricDifference(...inputs) {
  if (inputs.length < 2) return [];
  return [...new Set(inTurns(inputs).map(({ item }) => item))].flatMap((value) => {
    const [highest, second] = inputs.map((items) => countIn(items, value)).sort((a, b) => b - a);
    return Array(highest - second).fill(value);
  });
}

function difference(data, ...others) {
  const left = [...data];
  for (const other of others.flat()) {
    const at = left.findIndex((item) => [item].includes(other));
    if (at >= 0) left.splice(at, 1);
  }
  return left;
}

const overlapping = inputOf(fc.constantFrom(1, 2, 3, NaN, undefined));
const sample = [input([1, 2, 2, 3]), input([2, 1, 4]), input([2, 5, 1, 2])];
const noInputs = { title: "gives nothing for no inputs", args: [], gives: [] };

export const multisets: Operation[] = [
  {
    name: "set.partialIntersection",
    shape: "lazy",
    method: "partialIntersectionWith",
    sample: [2, ...sample],
    model: partialIntersection,
    random: fc.tuple(whole(0, 4), several(overlapping)).map(([min, inputs]) => [min, ...inputs]),
    bad: [-1, 1.5, NaN, Infinity, "1", undefined].map((minCount) => [minCount, input([1])]),
    cases: [
      {
        title: "gives a value the moment it qualifies",
        args: [2, input([1, 2]), input([1, 2]), input([1, 2])],
        take: 1,
        gives: [1],
        reads: [1, 1, 0],
      },
      {
        title: "counts an input once for each time a value goes out",
        args: [2, input([1, 1]), input([1]), input([1]), input([1])],
        gives: [1],
      },
      {
        title: "stops when the ended inputs have nothing left to match",
        args: [2, input([1]), input([2]), input([3, 2, 1, 4, 4])],
        gives: [2, 1],
        reads: [2, 2, 3],
      },
      {
        title: "reads nothing with too few inputs",
        args: [3, input([1]), input([1])],
        gives: [],
        reads: [0, 0],
      },
      { title: "reads nothing for 0", args: [0, input([1])], gives: [], reads: [0] },
    ],
  },
  {
    name: "set.intersection",
    shape: "lazy",
    method: "intersectionWith",
    sample,
    model: (...inputs) => partialIntersection(inputs.length, ...inputs),
    random: several(overlapping),
    cases: [
      { title: "keeps the lowest count", args: [input("aaab"), input("baa")], gives: [..."aab"] },
      {
        title: "stops once an input that has ended is matched",
        args: [input([4, 2]), input([1, 2, 3, 4, 5, 6])],
        gives: [2, 4],
        reads: [3, 4],
      },
      {
        title: "stops at an empty input",
        args: [input([1, 2]), input([]), input([1])],
        gives: [],
        reads: [1, 1, 0],
      },
      {
        title: "stops when the inputs that have ended share nothing",
        args: [input([1]), input([2]), input([3, 4, 1, 2])],
        gives: [],
        reads: [2, 2, 1],
      },
      { title: "gives one input as it is", args: [input("aba")], gives: [..."aba"] },
      noInputs,
    ],
  },
  {
    name: "set.union",
    shape: "lazy",
    method: "unionWith",
    sample,
    model: (...inputs) => partialIntersection(1, ...inputs),
    random: several(overlapping),
    cases: [
      {
        title: "keeps the highest count",
        args: [input("aab"), input("acaa")],
        gives: [..."aacba"],
      },
      {
        title: "gives a value at once",
        args: [input([1, 2]), input([1, 3])],
        take: 2,
        gives: [1, 2],
        reads: [2, 1],
      },
      noInputs,
    ],
  },
  {
    name: "set.symmetricDifference",
    shape: "lazy",
    method: "symmetricDifferenceWith",
    sample,
    model: symmetricDifference,
    random: several(overlapping),
    cases: [
      {
        title: "keeps the order of the turns",
        args: [input("ab"), input("cd")],
        gives: [..."acbd"],
      },
      {
        title: "subtracts the second highest count",
        args: [input("aaaab"), input("ab"), input("aab")],
        gives: [..."aa"],
      },
      { title: "does not read one input alone", args: [input([1])], gives: [], reads: [0] },
      noInputs,
    ],
  },
  {
    name: "set.difference",
    shape: "lazy",
    method: "differenceWith",
    sample: [input([1, 2, 2, 3, 4]), input([2, 5]), input([3])],
    model: difference,
    random: several(overlapping, 1),
    cases: [
      {
        title: "cancels the earliest occurrences",
        args: [input("abaca"), input("a"), input("ca")],
        gives: [..."ba"],
      },
      {
        title: "holds the others and streams data",
        args: [input([1, 2, 3]), input([1, 4])],
        take: 1,
        gives: [2],
        reads: [2, 3],
      },
      { title: "gives data as it is without others", args: [input("aa")], gives: [..."aa"] },
    ],
  },
];
