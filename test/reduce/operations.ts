import type { Operation } from "../harness/operation.js";
import { folds } from "./folds.js";
import { rankings } from "./rankings.js";
import { searches } from "./searches.js";
import { statistics } from "./statistics.js";

export const operations: Operation[] = [...folds, ...rankings, ...searches, ...statistics];
