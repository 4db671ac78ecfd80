import { checkFunction } from "../core/arguments/checks.js";
import type { Fold } from "../core/engine/async/loop.js";
import type { Callback } from "../core/types.js";

/** Stops at the first item whose answer is `decisive`, and then gives `verdict`; else the opposite. */
export function searching<T>(
  predicate: Callback<T>,
  { decisive, verdict }: { decisive: boolean; verdict: boolean },
): Fold<T, boolean> {
  let isFound = false;
  return {
    check: (operation) => checkFunction(operation, "predicate", predicate),
    ask: predicate,
    accept: (_, answer) => (isFound = Boolean(answer) === decisive),
    isDone: () => isFound,
    result: () => isFound === verdict,
  };
}
