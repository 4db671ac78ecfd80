import { Readable } from "node:stream";
import * as $ from "../inputs.js";

export default {
  concurrent: () =>
    Readable.from($.produceNumbers()).map($.tripleLater, { concurrency: $.CONCURRENCY }),
};
