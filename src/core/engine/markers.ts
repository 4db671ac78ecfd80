/** Stands in for an item when there are no more. It is private, so no item can equal it. */
export const END: unique symbol = Symbol("end");
export type End = typeof END;

/** Stands in for an item when there is nothing to yield this time, but more may follow. */
export const SKIP: unique symbol = Symbol("skip");
export type Skip = typeof SKIP;

// Engines compare a value of unknown type through a slow general routine; `typeof` spares them that.

export function isEnd(value: unknown): value is End {
  return typeof value === "symbol" && value === END;
}

export function isSkip(value: unknown): value is Skip {
  return typeof value === "symbol" && value === SKIP;
}
