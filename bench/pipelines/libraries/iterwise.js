import * as iterwise from "../../../dist/esm/index.js";
import * as $ from "../inputs.js";
import { workloadsFor } from "../sharedApi.js";

export default {
  ...workloadsFor(iterwise),
  concurrent: () =>
    iterwise.AsyncStream.of($.produceNumbers()).mapConcurrent($.tripleLater, {
      concurrency: $.CONCURRENCY,
    }),
};
