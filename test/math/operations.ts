import type { Operation } from "../harness/operation.js";

export const operations: Operation[] = [];
