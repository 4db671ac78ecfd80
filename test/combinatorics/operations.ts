import type { Operation } from "../harness/operation.js";
import { products } from "./products.js";
import { ranks } from "./ranks.js";
import { selections } from "./selections.js";
import { variants } from "./variants.js";

export const operations: Operation[] = [...products, ...selections, ...ranks, ...variants];
