import * as itertoolsTs from "itertools-ts";
import { workloadsFor } from "../shared-api.js";

export default workloadsFor(itertoolsTs);
