import { AsyncCursor } from "../../core/engine/async/cursor.js";
import { isWait, type Wait } from "../../core/engine/async/wait.js";
import { END, isEnd, isSkip, SKIP, type End } from "../../core/engine/markers.js";
import { isThenable } from "../../core/guards.js";

type Stage = AsyncFusedCursor<unknown>;

/**
 * A map or a filter. Neighbouring ones are linked as stages, and the last runs them all in one
 * loop. Until it has to wait a stage keeps no state, so each can still be read on its own.
 */
export class AsyncFusedCursor<T> extends AsyncCursor<T> {
  private readonly isFilter: boolean;
  private source: AsyncCursor<unknown>;
  private first: Stage;
  private following: Stage | undefined = undefined;
  /** The item whose callback is being awaited. */
  private held: unknown = undefined;

  constructor(
    input: AsyncCursor<unknown>,
    kind: "map" | "filter",
    private readonly callback: (item: never) => unknown,
  ) {
    super([input]);
    this.isFilter = kind === "filter";
    const joins =
      input instanceof AsyncFusedCursor && !input.suspension.isInUse && !input.following;
    if (joins) input.following = this;
    this.source = joins ? input.source : input;
    this.first = joins ? input.first : this;
  }

  override pull(): T | End | Wait {
    const { suspension } = this;
    const outcome = suspension.isInUse ? suspension.resume() : this.closed ? END : SKIP;
    return isSkip(outcome) ? this.advance() : outcome;
  }

  protected advance(): T | End | Wait {
    const { source, first } = this;
    reading: for (;;) {
      let item = source.pull();
      if (isWait(item) || isEnd(item)) return item;
      for (let stage = first; ; stage = stage.following!) {
        const { callback } = stage;
        const result = callback(item as never);
        if (isThenable(result)) return stage.hold(item, result);
        if (stage.isFilter === false) item = result;
        else if (!result) continue reading;
        if (stage === this) return item as T;
      }
    }
  }

  /** Awaits the callback. This stage now holds an item, so later ones may no longer skip it. */
  private hold(item: unknown, result: PromiseLike<unknown>): End | Wait {
    for (let later = this.following; later; later = later.following) {
      later.source = this;
      later.first = this.following!;
    }
    this.following = undefined;
    this.held = item;
    (this.awaited = Promise.resolve(result)).then(this.onResult, this.onError);
    // The callback itself may have closed this stage.
    return this.closed ? END : this.suspension.begin();
  }

  private readonly onResult = (result: unknown): void => {
    const { held } = this;
    this.held = this.awaited = undefined;
    if (!this.closed)
      this.suspension.deliver((this.isFilter ? (result ? held : SKIP) : result) as T);
  };

  private readonly onError = (error: unknown): void => this.suspension.fail(error);
}
