import itMerge from "it-merge";
import * as $ from "../inputs.js";
import { abortable, withAndWithoutSignal } from "../signals.js";

const merge = (count) => (signal) => abortable(itMerge(...$.sources(count)), signal);

export default withAndWithoutSignal({
  merge2: merge(2),
  merge50: merge(50),
  merge1000: merge(1000),
});
