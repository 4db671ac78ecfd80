/** The items of the arrays as they are read in turns, each with the index of its array. */
export const inTurns = (inputs) =>
  inputs
    .flatMap((items, index) => items.map((item, round) => ({ item, index, round })))
    .sort((a, b) => a.round - b.round);
