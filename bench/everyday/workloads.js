import { SIZE } from "./inputs.js";

// A library may give its own kind of result. `plain` makes them comparable, outside the timing.
const sorted = (numbers) => Float64Array.from(numbers).sort().join();
const entries = (table) =>
  (table instanceof Map ? [...table] : Object.entries(table)).map(([key, value]) => [
    `${key}`,
    value,
  ]);
const idsOf = (orders) => Array.from(orders, ({ id }) => id);
const mapValues = (change) => (table) => entries(table).map(([key, value]) => [key, change(value)]);

const JOBS = {
  allMatch: ["allMatch"],
  find: ["find, the last item"],
  maxBy: ["toMax by key"],
  min: ["toMin of numbers"],
  average: ["toAverage"],
  sumTyped: ["toSum of a typed array"],
  sumBy: ["toSumBy"],
  fold: ["toValue"],
  median: ["toMedian"],
  top: ["toLargest, ten by key", (orders) => orders.map(({ price }) => price)],
  map: ["map"],
  filter: ["filter", idsOf],
  takeWhile: ["takeWhile", idsOf],
  partition: ["partition", (parts) => parts.map(idsOf)],
  flatten: ["flatten"],
  chain: ["chain"],
  zip: ["zip of three"],
  chunk: ["chunkwise"],
  windows: ["windows of four"],
  range: ["range"],
  sort: ["sort numbers"],
  sortBy: ["sortBy a numeric key", idsOf],
  sortByText: ["sortBy a text key", idsOf],
  index: ["toIndex", mapValues(({ id }) => id)],
  groups: ["toGroups", mapValues(idsOf)],
  frequencies: ["toFrequencies", entries],
  sumPerGroup: ["a sum per group", entries],
  distinctBy: ["distinct by key", idsOf],
  union: ["union", sorted],
  intersection: ["intersection", sorted],
  difference: ["difference"],
  setSource: ["toMax of a Set"],
};

export const workloads = Object.fromEntries(
  Object.entries(JOBS).map(([key, [title, plain]]) => [key, { title, plain, items: SIZE }]),
);
