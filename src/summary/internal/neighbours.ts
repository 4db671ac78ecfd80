import type { Fold } from "../../core/engine/async/loop.js";

/** Whether every two neighbours fit: the items, or the answers to `ask`. Stops where they do not. */
export function comparingNeighbours<T>(
  fit: (previous: unknown, next: unknown) => boolean,
  logic?: Pick<Fold<T, boolean>, "check" | "ask">,
): Fold<T, boolean> {
  let isFirst = true;
  let allFit = true;
  let previous: unknown;
  return {
    ...logic,
    accept(_, next) {
      allFit = isFirst || fit(previous, next);
      isFirst = false;
      previous = next;
    },
    isDone: () => !allFit,
    result: () => allFit,
  };
}
