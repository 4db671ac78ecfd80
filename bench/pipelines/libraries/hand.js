// Plain loops: the yardstick for speed, and the source of the right answers.
import * as $ from "../inputs.js";

const { numbers, others, pool, smallPool, axis } = $;

function mapFilterSum(data) {
  let sum = 0;
  for (let index = 0; index < data.length; index++) sum += tripledIfEven(data[index]);
  return sum;
}

function tripledIfEven(n) {
  const tripled = $.triple(n);
  return $.isEven(tripled) ? tripled : 0;
}

function fiveSteps(n) {
  const tripled = $.triple(n);
  if (!$.isEven(tripled)) return undefined;
  const next = $.increment(tripled);
  return $.isNotFifth(next) ? $.halve(next) : undefined;
}

async function asyncChain() {
  let sum = 0;
  for await (const n of $.produceNumbers()) sum += fiveSteps(n) ?? 0;
  return sum;
}

function sumCombinations(row, depth, from) {
  if (depth === row.length) return row[0] ^ row[4];
  let sum = 0;
  for (let index = from; index < pool.length; index++) {
    row[depth] = pool[index];
    sum += sumCombinations(row, depth + 1, index + 1);
  }
  return sum;
}

function sumPermutations(row, depth, used) {
  if (depth === row.length) return row[0] ^ row[7];
  let sum = 0;
  for (let index = 0; index < smallPool.length; index++) {
    if (used & (1 << index)) continue;
    row[depth] = smallPool[index];
    sum += sumPermutations(row, depth + 1, used | (1 << index));
  }
  return sum;
}

export default {
  numbers: () => mapFilterSum(numbers),
  records() {
    let sum = 0;
    for (const order of $.orders) {
      const line = $.toLine(order);
      if ($.isLarge(line)) sum += $.totalOf(line);
    }
    return sum;
  },
  sixSteps() {
    const kept = [];
    for (let index = 0; index < numbers.length && kept.length < $.LIMIT; index++) {
      const result = fiveSteps(numbers[index]);
      if (result !== undefined) kept.push(result);
    }
    return kept;
  },
  generator() {
    let sum = 0;
    for (const n of $.generateNumbers()) sum += tripledIfEven(n);
    return sum;
  },
  short: () => $.overShortLists(mapFilterSum),
  flatMap() {
    let sum = 0;
    for (const n of numbers) for (const each of $.withNeighbours(n)) sum += each;
    return sum;
  },
  distinct() {
    const seen = new Set();
    for (const n of numbers) seen.add(n);
    return [...seen];
  },
  range() {
    let sum = 0;
    for (let n = 0; n < $.SIZE; n++) sum += n & 7;
    return sum;
  },
  chain() {
    let sum = 0;
    for (let at = 0; at < numbers.length; at++) sum += numbers[at] & 7;
    for (let at = 0; at < others.length; at++) sum += others[at] & 7;
    return sum;
  },
  takeWhile() {
    let sum = 0;
    for (let at = 0; at < numbers.length && $.isNatural(numbers[at]); at++) sum += numbers[at] & 7;
    return sum;
  },
  zip() {
    let sum = 0;
    for (let index = 0; index < numbers.length; index++) sum += numbers[index] ^ others[index];
    return sum;
  },
  enumerate() {
    let sum = 0;
    for (let index = 0; index < numbers.length; index++) sum += (index & 7) ^ numbers[index];
    return sum;
  },
  chunkwise() {
    let sum = 0;
    for (let index = 0; index < numbers.length; index += $.CHUNK) {
      const chunk = numbers.slice(index, index + $.CHUNK);
      sum += chunk[0] + chunk.length;
    }
    return sum;
  },
  pairwise() {
    let sum = 0;
    for (let index = 1; index < numbers.length; index++) sum += numbers[index - 1] ^ numbers[index];
    return sum;
  },
  combinations: () => sumCombinations(Array($.CHOOSE).fill(0), 0, 0),
  permutations: () => sumPermutations([...smallPool], 0, 0),
  product() {
    let sum = 0;
    for (const a of axis) for (const b of axis) for (const c of axis) sum += a ^ b ^ c;
    return sum;
  },
  asyncChain,
  forAwait: asyncChain,
  async asyncPredicate() {
    let sum = 0;
    for await (const n of $.produceNumbers()) if (await $.isEvenLater(n)) sum += n;
    return sum;
  },
  async arrayAsync() {
    let sum = 0;
    for await (const n of $.fewNumbers) sum += fiveSteps(n) ?? 0;
    return sum;
  },
  async concurrent() {
    let sum = 0;
    for await (const n of $.produceNumbers()) sum += await $.tripleLater(n);
    return sum;
  },
};
