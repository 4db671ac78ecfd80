import { checkNeverAwaited } from "../../core/arguments/checks.js";
import type { Callback } from "../../core/types.js";

/** Checks `selector`, and gives a function from an item to its number, which passes `check`. */
export function selecting<T, N>(
  operation: string,
  selector: ((item: T) => unknown) | undefined,
  check: (operation: string, name: string, value: unknown) => N,
): (item: T) => N {
  if (selector !== undefined) checkNeverAwaited(operation, "selector", selector);
  return selector
    ? (item) => check(operation, "selector()", selector(item))
    : (item) => check(operation, "item", item);
}

/**
 * The same where items may also be taken as they come. A second argument is the index or key of a
 * call as a callback, as in `columns.map(collect.sum)`, whose first argument is then no selector.
 */
export function selectingIfAsked<N>(
  operation: string,
  args: readonly unknown[],
  check: (operation: string, name: string, value: unknown) => N,
): ((item: unknown) => N) | undefined {
  const selector = (args[1] === undefined ? args[0] : undefined) as Callback<unknown> | undefined;
  return selector === undefined ? undefined : selecting(operation, selector, check);
}
