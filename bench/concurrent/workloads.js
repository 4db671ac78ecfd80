import { SIZE } from "./inputs.js";

async function hashInOrder(items) {
  let hash = 0;
  for await (const n of items) hash = (31 * hash + n) % 1_000_003;
  return hash;
}

async function sumInAnyOrder(items) {
  let sum = 0;
  for await (const n of items) sum += n;
  return sum;
}

const JOBS = {
  ordered: ["ordered map", hashInOrder],
  unordered: ["unordered map", sumInAnyOrder],
  short: ["maps of ten items"],
  forEach: ["forEachConcurrent"],
  merge2: ["merge of 2", sumInAnyOrder],
  merge50: ["merge of 50", sumInAnyOrder],
  merge1000: ["merge of 1,000", sumInAnyOrder],
  buffer: ["buffer", hashInOrder],
  channel: ["channel", hashInOrder],
  crawl: ["crawl"],
};

export const workloads = Object.fromEntries(
  Object.entries(JOBS).flatMap(([key, [title, loop]]) => [
    [key, { title, loop, items: SIZE }],
    [`${key}WithSignal`, { title: `${title}, with a signal`, loop, items: SIZE }],
  ]),
);
