import { pMapIterable } from "p-map";
import * as $ from "../inputs.js";

export default {
  concurrent: () => pMapIterable($.produceNumbers(), $.tripleLater, { concurrency: $.CONCURRENCY }),
};
