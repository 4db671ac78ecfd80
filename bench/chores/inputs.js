import { logOf } from "../log.js";
import { LINES, PAIRS } from "./workloads.js";

const pairsOf = (make) => Array.from({ length: PAIRS }, (_, n) => make((n * 7919) % 1_000_003));
const words = Array.from({ length: 50 }, (_, n) => `word${n}`);

export const fewPairs = pairsOf((n) => [n % 50, Math.floor(n / 50) % 50]);
export const manyPairs = pairsOf((n) => [n % 1000, Math.floor(n / 1000)]);
export const wordPairs = fewPairs.map((pair) => pair.map((n) => words[n]));
export const log = logOf(LINES);
