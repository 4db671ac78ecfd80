import { LengthError } from "../core/arguments/errors.js";
import type { Fold } from "../core/engine/async/loop.js";

/** Makes `fold` throw a `LengthError` on fewer than `needed` items, or, if `isExact`, on more. */
export function requiring<T, R>(
  needed: number,
  { check, isDone, accept, result }: Fold<T, R | undefined>,
  isExact = false,
): Fold<T, R> {
  let caller: string;
  let count = 0;
  const refuse = (got: number | "more"): never => {
    const expected = `${isExact ? "exactly" : "at least"} ${needed} item${needed > 1 ? "s" : ""}`;
    throw new LengthError(`${caller}: data must have ${expected}, got ${got}`);
  };
  return {
    check(operation) {
      caller = operation;
      check?.(operation);
    },
    isDone,
    accept(item, answer) {
      if (++count > needed && isExact) refuse("more");
      accept(item, answer);
    },
    result: () => (count < needed ? refuse(count) : (result() as R)),
  };
}
