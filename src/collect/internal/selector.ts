import { checkOptionalQuestion } from "../../core/arguments/callbacks.js";

/** Checks `selector`, and gives a function from an item to its number, which passes `check`. */
export function selecting<T, N>(
  operation: string,
  selector: ((item: T) => unknown) | undefined,
  check: (operation: string, name: string, value: unknown) => N,
): (item: T) => N {
  checkOptionalQuestion(operation, "selector", selector);
  return selector
    ? (item) => check(operation, "selector()", selector(item))
    : (item) => check(operation, "item", item);
}
