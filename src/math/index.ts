export { range, rangeAsync } from "./range.js";
export { runningAverage, runningAverageAsync } from "./runningAverage.js";
export { runningDifference, runningDifferenceAsync } from "./runningDifference.js";
export { runningMax, runningMaxAsync } from "./runningMax.js";
export { runningMin, runningMinAsync } from "./runningMin.js";
export { runningProduct, runningProductAsync } from "./runningProduct.js";
export { runningTotal, runningTotalAsync } from "./runningTotal.js";
