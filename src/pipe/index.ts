export { createPipe } from "./createPipe.js";
export type { First, Last, Pipe, PipeOperation, PipeOperationSequence } from "./internal/types.js";
