export { booleans, booleansAsync } from "./booleans.js";
export { integers, integersAsync } from "./integers.js";
export { percentage, percentageAsync } from "./percentage.js";
export { sample, sampleAsync } from "./sample.js";
export { seeded } from "./seeded.js";
export { shuffle, shuffleAsync } from "./shuffle.js";
