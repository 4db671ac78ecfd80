import { cachingOperations } from "./caching.js";
import { gatheringOperations } from "./gathering.js";
import { viewingOperations } from "./viewing.js";

export const operations = [...cachingOperations, ...gatheringOperations, ...viewingOperations];
