import { END, isEnd, type End } from "../core/engine/markers.js";
import { runMultiStepAsync } from "../core/engine/multiStep.js";
import { openAll } from "../core/engine/open.js";
import { toResult } from "../core/engine/results.js";
import { inTurns, RoundRobin } from "../core/engine/roundRobin.js";
import { Cursor } from "../core/engine/sync/cursor.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

/**
 * Yield one item from each input in turn, until all have ended.
 *
 * @example
 * ```ts
 * [...multi.roundRobin([1, 2, 3], "a", [true])]; // => [1, "a", true, 2, 3]
 * ```
 */
export function roundRobin<Inputs extends Source[]>(
  ...inputs: Inputs
): Generator<ItemOf<Inputs[number]>, void> {
  return new RoundRobinCursor(openAll<Inputs[number]>("multi.roundRobin", inputs));
}

/**
 * Like {@link roundRobin}, for async sources. It waits for the input whose turn it is; to take
 * items as they arrive, use `flow.merge`.
 *
 * @example
 * ```ts
 * const result = multi.roundRobinAsync(Promise.resolve([1, 2]), "a");
 * await transform.toArrayAsync(result); // => [1, "a", 2]
 * ```
 */
export function roundRobinAsync<Inputs extends AsyncSource[]>(
  ...inputs: Inputs
): AsyncGenerator<AsyncItemOf<Inputs[number]>, void> {
  const step = inTurns(inputs.length, (item: AsyncItemOf<Inputs[number]>) => item);
  return runMultiStepAsync("multi.roundRobinAsync", inputs, step);
}

class RoundRobinCursor<T> extends Cursor<T> {
  protected closed = false;
  private readonly rotation: RoundRobin;

  constructor(protected override readonly inputs: Cursor<T>[]) {
    super();
    this.rotation = new RoundRobin(inputs.length);
  }

  pull(): T | End {
    const { inputs, rotation } = this;
    while (rotation.openCount > 0) {
      const item = inputs[rotation.pick()!]!.pull();
      rotation.advance(isEnd(item));
      if (!isEnd(item)) return item;
    }
    return END;
  }

  override next(): IteratorResult<T, void> {
    let item;
    try {
      item = this.pull();
    } catch (error) {
      this.throw(error);
    }
    return toResult(item);
  }
}
