import type { Operation } from "../harness/operation.js";
import { folds } from "./folds.js";
import { rankings } from "./rankings.js";
import { searches } from "./searches.js";

export const operations: Operation[] = [...folds, ...rankings, ...searches];
