import type { Fold, Step } from "./logic.js";

/** A fold that awaits no callback, and whose result may be taken at any point. */
export interface Accumulator<T, R> extends Pick<Fold<T, R>, "check" | "isDone" | "result"> {
  readonly accept: (item: T) => void;
}

/** A step that gives out `lead`, and then the fold's result after each item. */
export function afterEach<T, R>(
  { check, isDone, accept, result }: Accumulator<T, R>,
  lead?: readonly R[],
): Step<T, R> {
  return {
    check,
    isDone,
    lead,
    accept(item) {
      accept(item);
      return result();
    },
  };
}
