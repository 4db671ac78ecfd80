import { isGap } from "../../core/guards.js";
import { compareKeys, toKey, toSortKeys, type Comparator } from "../../core/values/order.js";

/** One key of every item, by position, and how those keys go. */
export interface Column {
  readonly values: readonly unknown[];
  readonly descending?: boolean | undefined;
  readonly missing?: "first" | "last" | undefined;
  readonly compare?: Comparator<unknown> | undefined;
}

/** Sorts `items` into a new array, stably: by the first column, ties by the next, and so on. */
export function sortByColumns<T>(items: readonly T[], columns: readonly Column[]): T[] {
  const orders = columns.map(orderOfPositions);
  const positions = Array.from(items.keys()).sort((a, b) => {
    for (const orderOf of orders) {
      const order = orderOf(a, b);
      if (order) return order;
    }
    return 0;
  });
  return positions.map((position) => items[position] as T);
}

function orderOfPositions({ values, descending, missing, compare }: Column): Comparator<number> {
  const present = missing
    ? values.map((value) => (Number.isNaN(toKey(value)) ? null : value))
    : values;
  const keys = compare ? present : toSortKeys(present);
  const orderOf = compare ?? compareKeys;
  const sign = descending ? -1 : 1;
  const gapSign = missing === "first" ? -1 : 1;
  return (a, b) => {
    const left = keys[a];
    const right = keys[b];
    if (missing && (isGap(left) || isGap(right)))
      return gapSign * (Number(isGap(left)) - Number(isGap(right)));
    return sign * orderOf(left, right);
  };
}
