/** Nested loops. Of no inputs, this gives one empty row. */
export const product = (inputs) =>
  inputs.reduce((rows, items) => rows.flatMap((row) => items.map((item) => [...row, item])), [[]]);

/** Tries every list of indices in dictionary order, and keeps those that `isWanted`. */
const tuplesWhere =
  (isWanted) =>
  (data, length = data.length) =>
    product(Array(length).fill([...data.keys()]))
      .filter((indices) => indices.every(isWanted))
      .map((indices) => indices.map((index) => data[index]));

const permutations = tuplesWhere((index, at, all) => all.indexOf(index) === at);
const combinations = tuplesWhere((index, at, all) => at === 0 || index > all[at - 1]);
const cartesianProduct = (...inputs) => (inputs.length === 0 ? [] : product(inputs));

function distinctPermutations(data) {
  const alphabet = [...new Set(data)];
  const letters = data.map((item) => alphabet.findIndex((letter) => Object.is(letter, item)));
  const words = new Set(permutations(letters).map((word) => word.join("")));
  return [...words].sort().map((word) => [...word].map((letter) => alphabet[letter]));
}

/** Each item joins each of the groups so far, or opens one. */
const partitions = (data) =>
  data.reduce(
    (splits, item) =>
      splits.flatMap((groups) => [
        ...groups.map((group, at) => groups.with(at, [...group, item])),
        [...groups, [item]],
      ]),
    [[]],
  );

export const models = {
  cartesianProduct,
  permutations,
  combinations,
  distinctPermutations,
  partitions,
  cartesianPower: tuplesWhere(() => true),
  combinationsWithReplacement: tuplesWhere((index, at, all) => at === 0 || index >= all[at - 1]),
  powerset: (data) =>
    [...Array(data.length + 1).keys()].flatMap((size) => combinations(data, size)),
  cartesianProductFrom: (inputs, rank) => cartesianProduct(...inputs).slice(Number(rank)),
  combinationsFrom: (data, length, rank) => combinations(data, length).slice(Number(rank)),
  permutationsFrom: (data, length, rank) => permutations(data, length).slice(Number(rank)),
};
