import {
  distinct,
  filter,
  flatMap,
  map,
  page,
  pipeAsync,
  pipeSync,
  reduce,
  take,
  toArray,
  waitRace,
  zip,
} from "iter-ops";
import * as $ from "../inputs.js";

const sum = () => reduce($.add, 0);
const mapFilterSum = (data) => pipeSync(data, map($.triple), filter($.isEven), sum()).first;
const fiveSteps = () => [
  map($.triple),
  filter($.isEven),
  map($.increment),
  filter($.isNotFifth),
  map($.halve),
];

export default {
  numbers: () => mapFilterSum($.numbers),
  records: () => pipeSync($.orders, map($.toLine), filter($.isLarge), map($.totalOf), sum()).first,
  sixSteps: () => pipeSync($.numbers, ...fiveSteps(), take($.LIMIT), toArray()).first,
  generator: () => mapFilterSum($.generateNumbers()),
  short: () => $.overShortLists(mapFilterSum),
  flatMap: () => pipeSync($.numbers, flatMap($.withNeighbours), sum()).first,
  distinct: () => pipeSync($.numbers, distinct(), toArray()).first,
  zip: () => pipeSync($.numbers, zip($.others)),
  enumerate: () =>
    pipeSync(
      $.numbers,
      map((n, index) => [index, n]),
    ),
  chunkwise: () => pipeSync($.numbers, page($.CHUNK)),
  asyncChain: () => pipeAsync($.produceNumbers(), ...fiveSteps(), sum()).first,
  forAwait: () => pipeAsync($.produceNumbers(), ...fiveSteps()),
  asyncPredicate: () => pipeAsync($.produceNumbers(), filter($.isEvenLater), sum()).first,
  arrayAsync: () => pipeAsync($.fewNumbers, ...fiveSteps(), sum()).first,
  concurrent: () => pipeAsync($.produceNumbers(), map($.tripleLater), waitRace($.CONCURRENCY)),
};
