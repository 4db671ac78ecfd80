import * as itertoolsTs from "itertools-ts";
import { workloadsFor } from "../sharedApi.js";

export default workloadsFor(itertoolsTs);
