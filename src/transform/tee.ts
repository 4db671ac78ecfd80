import { AsyncCursor, type Outcome } from "../core/engine/async/cursor.js";
import { openAsync } from "../core/engine/async/open.js";
import { checkSlots } from "../core/arguments/checks.js";
import { ignoreError } from "../core/arguments/errors.js";
import { END, isEnd, SKIP, type End } from "../core/engine/markers.js";
import { Cursor } from "../core/engine/sync/cursor.js";
import { open } from "../core/engine/sync/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import {
  AsyncPeekableCursor,
  PeekableCursor,
  type AsyncPeekable,
  type Peekable,
} from "./peekable.js";

/** `Count` times `Branch`: a tuple where the count is a small literal, so that it destructures. */
export type Branches<
  Branch,
  Count extends number,
  Built extends Branch[] = [],
> = number extends Count
  ? Branch[]
  : Count extends Built["length"]
    ? Built
    : Built["length"] extends 16
      ? Branch[]
      : Branches<Branch, Count, [...Built, Branch]>;

/**
 * Share one reading of a source among `count` {@link peekable} branches. Holds the items that the
 * slowest open branch has yet to read, so close a branch that you no longer need. The source closes
 * with the last branch (at once if there is none), and its error reaches each at the same position.
 *
 * @example
 * ```ts
 * const [left, right] = transform.tee("abc", 2);
 * left.next().value; // => "a"
 * [...multi.zip(left, right)]; // => [["b", "a"], ["c", "b"]]
 * ```
 */
export function tee<S extends Source, Count extends number>(
  data: S,
  count: Count,
): Branches<Peekable<ItemOf<S>>, Count>;
export function tee(data: Source, count: number): Peekable<unknown>[] {
  checkSlots("transform.tee", "count", count);
  const trunk = { input: open("transform.tee", data), openBranches: count };
  const start = newLink();
  if (count === 0) trunk.input.close();
  return Array.from({ length: count }, () => new PeekableCursor(new BranchCursor(trunk, start)));
}

/**
 * Like {@link tee}, for async sources. The branches may be read at the same time.
 *
 * @example
 * ```ts
 * const [left, right] = transform.teeAsync(Promise.resolve([1, 2, 3]), 2);
 * await Promise.all([reduce.toSumAsync(left), reduce.toMaxAsync(right)]); // => [6, 3]
 * ```
 */
export function teeAsync<S extends AsyncSource, Count extends number>(
  data: S,
  count: Count,
): Branches<AsyncPeekable<AsyncItemOf<S>>, Count>;
export function teeAsync(data: AsyncSource, count: number): AsyncPeekable<unknown>[] {
  checkSlots("transform.teeAsync", "count", count);
  const trunk = { input: openAsync("transform.teeAsync", data), openBranches: count };
  const start = newLink();
  if (count === 0) trunk.input.close().catch(ignoreError);
  return Array.from(
    { length: count },
    () => new AsyncPeekableCursor(new AsyncBranchCursor(trunk, start)),
  );
}

/**
 * A place in the chain of items read, empty until it has a `next`. Only branches point into the
 * chain, so what lies behind the slowest is garbage.
 */
interface Link<T> {
  item: T | End;
  next: Link<T> | undefined;
}

function newLink<T>(): Link<T> {
  return { item: END, next: undefined };
}

function fill<T>(link: Link<T>, item: T | End): void {
  link.item = item;
  link.next = isEnd(item) ? link : newLink();
}

interface Trunk<T> {
  readonly input: Cursor<T>;
  openBranches: number;
  failure?: { error: unknown };
}

class BranchCursor<T> extends Cursor<T> {
  constructor(
    private readonly trunk: Trunk<T>,
    private link: Link<T>,
  ) {
    super();
  }

  pull(): T | End {
    if (this.closed) return END;
    const { link } = this;
    if (!link.next) fill(link, this.readInput());
    this.link = link.next!;
    return link.item;
  }

  protected override release(): void {
    this.link = newLink();
    if (--this.trunk.openBranches === 0) this.trunk.input.close();
  }

  private readInput(): T | End {
    const { trunk } = this;
    if (trunk.failure) throw trunk.failure.error;
    try {
      return trunk.input.pull();
    } catch (error) {
      trunk.failure = { error };
      return trunk.input.throw(error);
    }
  }
}

interface AsyncTrunk<T> {
  readonly input: AsyncCursor<T>;
  openBranches: number;
  /** The read that fills the last link. A failed one stays, for every branch to run into. */
  reading?: Promise<void> | undefined;
}

class AsyncBranchCursor<T> extends AsyncCursor<T> {
  constructor(
    private readonly trunk: AsyncTrunk<T>,
    private link: Link<T>,
  ) {
    super();
  }

  override get isWaiting(): boolean {
    return this.trunk.input.isWaiting;
  }

  protected advance(): Outcome<T> {
    const { link, trunk } = this;
    if (link.next) {
      this.link = link.next;
      return link.item;
    }
    trunk.reading ??= fillLater(link, trunk);
    return this.waitFor(trunk.reading, () => SKIP);
  }

  protected override async release(): Promise<void> {
    this.link = newLink();
    if (--this.trunk.openBranches === 0) await this.trunk.input.close();
  }
}

async function fillLater<T>(link: Link<T>, trunk: AsyncTrunk<T>): Promise<void> {
  fill(link, await trunk.input.read());
  trunk.reading = undefined;
}
