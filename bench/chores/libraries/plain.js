// What one would write without iterwise: a string for a key, and `for await` over readline.
import { createReadStream } from "node:fs";
import { createInterface } from "node:readline";
import * as $ from "../inputs.js";

function count(pairs) {
  const counts = new Map();
  for (const [a, b] of pairs) {
    const key = `${a},${b}`;
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return counts;
}

export default {
  fewPairs: () => count($.fewPairs),
  manyPairs: () => count($.manyPairs),
  wordPairs: () => count($.wordPairs),
  async lines() {
    let sum = 0;
    for await (const line of createInterface({
      input: createReadStream($.log),
      crlfDelay: Infinity,
    }))
      sum += line.length;
    return sum;
  },
};
