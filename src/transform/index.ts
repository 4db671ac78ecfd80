export { toArray, toArrayAsync } from "./toArray.js";
