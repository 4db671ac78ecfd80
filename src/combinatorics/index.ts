export { cartesianPower, cartesianPowerAsync } from "./cartesianPower.js";
export { cartesianProduct, cartesianProductAsync } from "./cartesianProduct.js";
export { cartesianProductFrom, cartesianProductFromAsync } from "./cartesianProductFrom.js";
export { cartesianProductKeyed, cartesianProductKeyedAsync } from "./cartesianProductKeyed.js";
export { combinations, combinationsAsync } from "./combinations.js";
export { combinationsFrom, combinationsFromAsync } from "./combinationsFrom.js";
export {
  combinationsWithReplacement,
  combinationsWithReplacementAsync,
} from "./combinationsWithReplacement.js";
export { countCombinations } from "./countCombinations.js";
export { countPermutations } from "./countPermutations.js";
export { distinctCombinations, distinctCombinationsAsync } from "./distinctCombinations.js";
export { distinctPermutations, distinctPermutationsAsync } from "./distinctPermutations.js";
export { partitions, partitionsAsync } from "./partitions.js";
export { permutations, permutationsAsync } from "./permutations.js";
export { permutationsFrom, permutationsFromAsync } from "./permutationsFrom.js";
export { powerset, powersetAsync } from "./powerset.js";
export { tupleCombinations, tupleCombinationsAsync } from "./tupleCombinations.js";
export { tuplePermutations, tuplePermutationsAsync } from "./tuplePermutations.js";
