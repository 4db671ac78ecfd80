// The build that Node gets for `import "iterwise"`, or the one in the folder that ITERWISE_DIST names.
import { pathToFileURL } from "node:url";

const dist = process.env.ITERWISE_DIST;
const entry = dist ? pathToFileURL(`${dist}/node/index.js`).href : "../dist/node/index.js";
const library = await import(entry);

export const { AsyncStream, byValue, Stream, ValueSet } = library;
export const { collect, combinatorics, flow, infinite, math, multi } = library;
export const { random, reduce, set, single, summary, transform } = library;
