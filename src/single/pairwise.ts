import { END, isEnd, isSkip, SKIP, type End, type Skip } from "../core/engine/markers.js";
import { open } from "../core/engine/open.js";
import { toResult } from "../core/engine/results.js";
import { runStepAsync } from "../core/engine/step.js";
import { Cursor } from "../core/engine/sync/cursor.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Pair, Source } from "../core/types.js";
import { sliding } from "./internal/chunks.js";

/**
 * Pair each item with the one after it. For more than two items at a time, use `windows`.
 *
 * @example
 * ```ts
 * [...single.pairwise([1, 2, 3])]; // => [[1, 2], [2, 3]]
 * ```
 */
export function pairwise<S extends Source>(data: S): Generator<Pair<ItemOf<S>>, void> {
  return new PairCursor(open("single.pairwise", data));
}

/**
 * Like {@link pairwise}, for async sources.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(single.pairwiseAsync([1, 2, 3])); // => [[1, 2], [2, 3]]
 * ```
 */
export function pairwiseAsync<S extends AsyncSource>(
  data: S,
): AsyncGenerator<Pair<AsyncItemOf<S>>, void>;
export function pairwiseAsync(data: AsyncSource): AsyncGenerator<unknown[], void> {
  return runStepAsync("single.pairwiseAsync", data, sliding(2, 1));
}

class PairCursor<T> extends Cursor<Pair<T>> {
  protected closed = false;
  private previous: T | End | Skip = SKIP;

  constructor(protected override readonly input: Cursor<T>) {
    super();
  }

  pull(): Pair<T> | End {
    const { input } = this;
    const first = isSkip(this.previous) ? input.pull() : this.previous;
    const second = (this.previous = input.pull());
    return isEnd(second) ? END : [first as T, second];
  }

  override next(): IteratorResult<Pair<T>, void> {
    let item;
    try {
      item = this.pull();
    } catch (error) {
      this.throw(error);
    }
    return toResult(item);
  }
}
