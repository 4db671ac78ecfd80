export { createPipe } from "./createPipe.js";
export type { First, Last, Pipe, PipeOperation, PipeOperationSequence } from "./types.js";
