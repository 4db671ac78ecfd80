// The entry point `iterwise/pipe`. The root takes only `createPipe` from this folder.
export { pipe } from "./pipe.js";
export * from "./steps/index.js";
