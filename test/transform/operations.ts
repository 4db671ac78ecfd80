import { gatheringOperations } from "./gathering.js";
import { viewingOperations } from "./viewing.js";

export const operations = [...gatheringOperations, ...viewingOperations];
