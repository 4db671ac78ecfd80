import { LengthError } from "../core/arguments/errors.js";
import { SKIP } from "../core/engine/markers.js";
import { runStep, runStepAsync, type Step } from "../core/engine/step.js";
import type { AsyncItemOf, AsyncSource, Callback, ItemOf, Source } from "../core/types.js";

/**
 * Yield the items between each start marker and the next end marker, as an array without the
 * markers.
 *
 * @example
 * ```ts
 * const isOpening = (char: string) => char === "(";
 * const isClosing = (char: string) => char === ")";
 * [...single.between("a(bc)d()", isOpening, isClosing)]; // => [["b", "c"], []]
 * [...single.between("a(b", isOpening, isClosing)]; // throws LengthError
 * ```
 *
 * Sections do not nest: `isStart` is called only outside a section, and `isEnd` only inside one. So
 * the same marker can both start and end a section. Holds one section at a time. Throws a
 * `LengthError` if the input ends inside a section.
 */
export function between<S extends Source>(
  data: S,
  isStart: (item: ItemOf<S>) => unknown,
  isEnd: (item: ItemOf<S>) => unknown,
): Generator<ItemOf<S>[], void> {
  return runStep("single.between", data, extracting("single.between", isStart, isEnd));
}

/**
 * Like {@link between}, awaiting both callbacks.
 *
 * @example
 * ```ts
 * const results = single.betweenAsync([0, 1, 9, 2], async (n) => n === 0, (n) => n === 9);
 * await transform.toArrayAsync(results); // => [[1]]
 * ```
 */
export function betweenAsync<S extends AsyncSource>(
  data: S,
  isStart: (item: AsyncItemOf<S>) => unknown,
  isEnd: (item: AsyncItemOf<S>) => unknown,
): AsyncGenerator<AsyncItemOf<S>[], void> {
  const operation = "single.betweenAsync";
  return runStepAsync(operation, data, extracting(operation, isStart, isEnd));
}

function extracting<T>(operation: string, isStart: Callback<T>, isEnd: Callback<T>): Step<T, T[]> {
  let stretch: T[] | undefined;
  return {
    check(_, checkCallback) {
      checkCallback(operation, "isStart", isStart);
      checkCallback(operation, "isEnd", isEnd);
    },
    callback: (item) => (stretch ? isEnd(item) : isStart(item)),
    accept(item, isMarker) {
      if (!isMarker) {
        stretch?.push(item);
        return SKIP;
      }
      const finished = stretch;
      stretch = finished ? undefined : [];
      return finished ?? SKIP;
    },
    flush() {
      if (stretch) throw new LengthError(`${operation}: data ended before an end marker`);
      return [];
    },
  };
}
