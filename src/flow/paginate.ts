import { checkFunction, invalid } from "../core/arguments/checks.js";
import { ignoreError } from "../core/arguments/errors.js";
import { AsyncCursor, type WorkLeft } from "../core/engine/async/cursor.js";
import { removeEndedInput } from "../core/engine/async/leftOver.js";
import type { Outcome } from "../core/engine/async/wait.js";
import { END, isEnd, SKIP, type Skip } from "../core/engine/markers.js";
import { openInRun } from "../core/engine/open.js";
import { isMissing, isThenable } from "../core/guards.js";
import { markOwnAbort } from "../core/host/abortSignals.js";
import { allowManyListeners } from "../core/host/builtIns.js";
import type { AsyncItemOf, AsyncSource, MaybePromise } from "../core/types.js";
import { closeWithoutHanging } from "./internal/flowCursor.js";
import type { Signal } from "./internal/platform.js";

const OPERATION = "flow.paginate";

/**
 * One page of a paged API: its `items`, and the cursor of the `next` page.
 *
 * @example
 * ```ts
 * const only: Page<number[], string> = { items: [1, 2], next: null };
 * await toArrayAsync(flow.paginate(() => only)); // => [1, 2]
 * ```
 *
 * On the last page, `next` is `undefined`, `null` or `""`. The number 0 is a valid cursor. If
 * `next` is `false`, `NaN` or a promise, `paginate` throws, because it would otherwise never end.
 */
export interface Page<Items, Position> {
  readonly items: Items;
  /** The cursor of the page after this one. */
  readonly next?: Position | null | undefined | "";
}

export type PageFetcher<Items, Position> = (
  cursor: Position,
  context: { readonly signal: Signal },
) => MaybePromise<Page<Items, Position>>;

/**
 * Yield the items of a paged API, fetching each page when it is needed. `fetchPage` gets a cursor
 * and returns a {@link Page}. The cursor is `firstCursor` at first, and then the `next` of the
 * previous page.
 *
 * @example
 * ```ts
 * const rows = ["a", "b", "c"];
 * const fetchPage = async (offset: number) => ({
 *   items: rows.slice(offset, offset + 2),
 *   next: offset + 2 < rows.length ? offset + 2 : null,
 * });
 * await toArrayAsync(flow.paginate(fetchPage, 0)); // => ["a", "b", "c"]
 * ```
 *
 * An empty page does not end the run if it has a `next`. `fetchPage` gets `{ signal }` as its
 * second argument, and that signal aborts if the run stops early.
 *
 * The cursor has the type of `firstCursor`. If you leave that out or pass `null`, the cursor is
 * typed as a string, unless you annotate the parameter of `fetchPage`.
 */
export function paginate<Items extends AsyncSource, Position = string>(
  fetchPage: PageFetcher<Items, Position | undefined>,
  firstCursor?: undefined,
): AsyncGenerator<AsyncItemOf<Items>, void>;
export function paginate<Items extends AsyncSource, Position = string>(
  fetchPage: PageFetcher<Items, Position | null>,
  firstCursor: null,
): AsyncGenerator<AsyncItemOf<Items>, void>;
export function paginate<Items extends AsyncSource, Position>(
  fetchPage: PageFetcher<Items, Position>,
  firstCursor: Position,
): AsyncGenerator<AsyncItemOf<Items>, void>;
export function paginate(
  fetchPage: PageFetcher<AsyncSource, unknown>,
  firstCursor?: unknown,
): AsyncGenerator<unknown, void> {
  checkFunction(OPERATION, "fetchPage", fetchPage);
  return new PageCursor(fetchPage, firstCursor);
}

class PageCursor extends AsyncCursor<unknown> {
  private readonly controller = new AbortController();
  private isLastPage = false;

  constructor(
    private readonly fetchPage: PageFetcher<AsyncSource, unknown>,
    private position: unknown,
  ) {
    super();
    allowManyListeners(this.controller.signal);
  }

  override get workLeft(): WorkLeft {
    return this.isLastPage || this.suspension.isPending ? super.workLeft : "unstarted";
  }

  protected advance(): Outcome<unknown> {
    const { fetchPage, owned } = this;
    if (owned.length > 0) {
      const item = owned[0]!.pull();
      if (!isEnd(item)) return item;
      removeEndedInput(this, this.owned);
      checkNext(this.position);
    }
    // Not by `close`: items may outlive a complete run, so their signal stays live.
    this.closed ||= this.isLastPage;
    if (this.closed) return END;
    const page = Promise.resolve(fetchPage(this.position, { signal: this.controller.signal }));
    // Closing does not wait for a fetch, so a page may arrive with nobody left to read it.
    page.then((late) => (this.closed ? openItems(late).close() : undefined)).catch(ignoreError);
    // The callback itself may have closed this cursor.
    return this.closed ? END : this.waitFor(page, (arrived) => this.open(arrived));
  }

  protected override release(): Promise<void> {
    this.controller.abort();
    markOwnAbort(this.controller.signal.reason);
    return closeWithoutHanging(this.owned, this.closeReason);
  }

  private open(page: Page<AsyncSource, unknown>): Skip {
    this.owned.push(openItems(page));
    this.position = page.next;
    this.isLastPage = isMissing(this.position) || this.position === "";
    return SKIP;
  }
}

function openItems(page: Page<AsyncSource, unknown> | undefined): AsyncCursor<unknown> {
  return openInRun(OPERATION, page?.items as AsyncSource, "fetchPage().items");
}

/** Catches `hasMore && cursor`, `parseInt` of a missing header, and a forgotten `await`. */
function checkNext(next: unknown): void {
  if (next === false || Number.isNaN(next) || isThenable(next))
    throw invalid(OPERATION, "fetchPage().next", "a cursor, or null on the last page", next);
}
