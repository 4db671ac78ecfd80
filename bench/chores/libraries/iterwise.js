import { createReadStream } from "node:fs";
import { AsyncStream, byValue, reduce } from "../../iterwise.js";
import * as $ from "../inputs.js";

const count = (pairs) => reduce.toFrequencies(pairs, byValue());

export default {
  fewPairs: () => count($.fewPairs),
  manyPairs: () => count($.manyPairs),
  wordPairs: () => count($.wordPairs),
  lines: () =>
    AsyncStream.of(createReadStream($.log))
      .lines()
      .reduce((sum, line) => sum + line.length, 0),
};
