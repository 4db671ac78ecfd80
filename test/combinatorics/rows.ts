import { anyItem, inputOf } from "../harness/arbitraries.js";
import { input } from "../harness/operation.js";

/** Short enough to try everything on. */
export const few = inputOf(anyItem, 4);

export const oddFew = input([undefined, null, NaN, ""]);

/** `"ab ba"` stands for `[["a", "b"], ["b", "a"]]`. */
export const rows = (words: string) => words.split(" ").map((word) => [...word]);

export const upTo = (length: number) => [...Array(length).keys()];

export const BAD_LENGTHS = [-1, 1.5, NaN, "2", null];
