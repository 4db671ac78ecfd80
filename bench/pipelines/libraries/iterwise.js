import * as iterwise from "../../iterwise.js";
import * as $ from "../inputs.js";
import { workloadsFor } from "../sharedApi.js";

export default {
  ...workloadsFor(iterwise),
  range: () => iterwise.math.range($.SIZE),
  concurrent: () =>
    iterwise.AsyncStream.of($.produceNumbers()).mapConcurrent($.tripleLater, {
      concurrency: $.CONCURRENCY,
    }),
};
