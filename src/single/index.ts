export { chunkwise, chunkwiseAsync } from "./chunkwise.js";
export { filter, filterAsync } from "./filter.js";
export { limit, limitAsync } from "./limit.js";
export { map, mapAsync } from "./map.js";
