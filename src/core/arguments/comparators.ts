import { checkNeverAwaited, invalid } from "./checks.js";

/** Checks `comparator` now and each of its results later, and gives one that returns numbers. */
export function checkedComparator<T>(
  operation: string,
  name: string,
  comparator: (a: T, b: T) => unknown,
): (a: T, b: T) => number {
  checkNeverAwaited(operation, name, comparator);
  // The compiler lets a key function through, as in `sort(people, (p) => p.age)`.
  const mayBeKey = comparator.length === 1;
  return (a, b) => {
    const result = comparator(a, b);
    const order = typeof result === "number" ? result : orderFrom(result, comparator, a, b);
    if (order === undefined) throw invalid(operation, `${name}()`, "a number", result);
    // A comparator returns 0 for (a, a), so anything else means a key function.
    if (mayBeKey && order && comparator(a, a))
      throw invalid(operation, name, "a function of two items (for a key, use sortBy)", comparator);
    return order;
  };
}

/**
 * Reads a result that is no number, unless it would leave items unsorted. `a < b ? -1 : a > b` sorts
 * right, and so does nothing for a tie. `a > b` does not, as it reports a tie where `a` is
 * less. Swapping the arguments detects that.
 */
function orderFrom<T>(
  result: unknown,
  comparator: (a: T, b: T) => unknown,
  a: T,
  b: T,
): number | undefined {
  if (typeof result === "symbol" || (result === undefined && lacksReturn(comparator)))
    return undefined;
  const order = Number(result ?? 0);
  if (order === 0)
    return typeof result !== "bigint" && Number(comparator(b, a)) > 0 ? undefined : 0;
  if (result === true) return comparator(b, a) === false ? undefined : 1;
  return Number.isNaN(order) ? undefined : order;
}

const returnless = /* @__PURE__ */ new WeakMap<object, boolean>();

/** As in `(a, b) => { a - b; }`, for which every pair is a tie. Only its text can show that. */
function lacksReturn(comparator: (a: never, b: never) => unknown): boolean {
  if (!returnless.has(comparator)) {
    const canReturn = /return|=>\s*[^\s{]|native code/.test(String(comparator));
    returnless.set(comparator, comparator.length === 2 && !canReturn);
  }
  return returnless.get(comparator)!;
}
