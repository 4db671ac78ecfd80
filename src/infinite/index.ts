export { booleans, booleansAsync } from "./booleans.js";
export { count, countAsync } from "./count.js";
export { cycle, cycleAsync } from "./cycle.js";
export { iterate, iterateAsync } from "./iterate.js";
export { repeat, repeatAsync } from "./repeat.js";
export { unfold, unfoldAsync } from "./unfold.js";
