import { checkFunction } from "../core/arguments/checks.js";
import type { Fold } from "../core/engine/async/loop.js";
import type { Callback } from "../core/types.js";

interface Match<T> {
  item: T | undefined;
  index: number;
}

/** Looks for the first or the last match, and gives one part of it: `undefined` or -1 if none. */
export function searching<T, Part extends keyof Match<T>>(
  which: "first" | "last",
  part: Part,
  predicate: Callback<T>,
): Fold<T, Match<T>[Part]> {
  const match: Match<T> = { item: undefined, index: -1 };
  let index = 0;
  return {
    check: (operation) => checkFunction(operation, "predicate", predicate),
    ask: predicate,
    isDone: which === "first" ? () => match.index >= 0 : undefined,
    accept(item, matches) {
      if (matches) {
        match.item = item;
        match.index = index;
      }
      index++;
    },
    result: () => match[part],
  };
}
