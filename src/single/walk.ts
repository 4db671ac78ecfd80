import {
  checkChoice,
  checkFunction,
  checkObject,
  checkSyncCallback,
  type CallbackCheck,
} from "../core/arguments/checks.js";
import { addIfNew, setFor } from "../core/containers/keyed.js";
import { Queue } from "../core/containers/queue.js";
import type { AsyncCursor } from "../core/engine/async/cursor.js";
import { removeEndedInput } from "../core/engine/async/leftOver.js";
import { isWait, type Outcome } from "../core/engine/async/wait.js";
import { END, isEnd, isSkip, SKIP } from "../core/engine/markers.js";
import { open, openAsync } from "../core/engine/open.js";
import { AsyncNestedSourceCursor, NestedSourceCursor } from "../core/engine/nestedSourceCursor.js";
import type { Cursor } from "../core/engine/sync/cursor.js";
import { isThenable } from "../core/guards.js";
import { deferIfPromise } from "../core/host/promises.js";
import type { Callback, MaybePromise, Source } from "../core/types.js";
import type { OrderKey } from "../core/values/order.js";
import { AsyncBestFirstCursor, BestFirstCursor, BestFirstSearch } from "./internal/bestFirst.js";
import type { AsyncSequence, Sequence } from "./internal/sequences.js";

export interface WalkOptions<T = never> {
  /** Identifies a node. A node is skipped if its key has been seen before. */
  key?: ((node: T) => unknown) | undefined;
  /** Default: `"depth"`. */
  order?: "depth" | "breadth" | undefined;
}

export interface BestFirstOptions<T, Priority = OrderKey> {
  /** Identifies a node. A node is skipped if one with the same key has been yielded. */
  key?: ((node: T) => unknown) | undefined;
  order: "best";
  /**
   * The node with the lowest priority is yielded next. Called once for each node, when it is found.
   */
  priority: (node: T) => Priority;
}

type AnyOptions = WalkOptions<unknown> | BestFirstOptions<unknown, unknown>;

/**
 * Traverse a tree or a graph from `root`, and yield its nodes. `children(node)` returns a node's
 * children, or `null` or `undefined` for a leaf. It is called only when a child is needed.
 *
 * @example
 * ```ts
 * const below = (n: number) => (n < 3 ? [2 * n, 2 * n + 1] : []);
 * [...single.walk(1, below)]; // => [1, 2, 4, 5, 3]
 * [...single.walk(1, below, { order: "breadth" })]; // => [1, 2, 3, 4, 5]
 * [...single.walk(1, below, { order: "best", priority: (n) => -n })]; // => [1, 3, 2, 5, 4]
 * [...single.walk(0, (n) => [(n + 1) % 3], { key: (n) => n })]; // => [0, 1, 2]
 * ```
 *
 * `order` is one of:
 *
 * - `"depth"`, the default: each node, then its subtrees. Holds one open source per level, and does
 *   not recurse.
 * - `"breadth"`: level by level. It keeps one iterator of children open at a time, and stores the
 * nodes whose children it has not read yet.
 * - `"best"`: always the waiting node with the lowest `priority(node)`, in the order of
 *   {@link compare}. In a tie, the node found first wins. Holds the waiting nodes. It reads all of
 *   a node's children at once, so they must be finite.
 *
 * A node is visited every time it is reached, so a cycle makes the walk endless. For a graph, pass
 * `key`: a node is then skipped if its key has been seen, and all keys are held. To compare keys by
 * content, wrap `key` in {@link byValue}.
 *
 * With `"best"`, a key counts as seen only once its node is yielded, as Dijkstra's algorithm and A*
 * require.
 */
export function walk<T>(
  root: T,
  children: (node: T) => Sequence<T> | null | undefined,
  options?: WalkOptions<NoInfer<T>> | BestFirstOptions<NoInfer<T>>,
): Generator<T, void>;
// Last, so that `Parameters<typeof walk>` names options that can be extended, as a union cannot.
export function walk<T>(
  root: T,
  children: (node: T) => Sequence<T> | null | undefined,
  options?: WalkOptions<NoInfer<T>>,
): Generator<T, void>;
export function walk(
  root: unknown,
  children: Callback<unknown>,
  options: AnyOptions = {},
): Generator<unknown, void> {
  const state = stateFor("single.walk", children, options, checkSyncCallback);
  const roots = open("single.walk", [root]);
  return state instanceof Frontier
    ? new WalkCursor(roots, state)
    : new BestFirstCursor(roots, state);
}

/**
 * Like {@link walk}, awaiting `root`, the callbacks and the nodes. If you call `return()` while
 * `children` is running, the source that it returns is closed when it arrives.
 *
 * @example
 * ```ts
 * const results = single.walkAsync(1, async (n) => (n < 3 ? [n + 1] : []));
 * await transform.toArrayAsync(results); // => [1, 2, 3]
 * ```
 */
export function walkAsync<T>(
  root: MaybePromise<T>,
  children: (node: T) => MaybePromise<AsyncSequence<MaybePromise<T>> | null | undefined>,
  options?: WalkOptions<NoInfer<T>> | BestFirstOptions<NoInfer<T>, MaybePromise<OrderKey>>,
): AsyncGenerator<T, void>;
export function walkAsync<T>(
  root: MaybePromise<T>,
  children: (node: T) => MaybePromise<AsyncSequence<MaybePromise<T>> | null | undefined>,
  options?: WalkOptions<NoInfer<T>>,
): AsyncGenerator<T, void>;
export function walkAsync(
  root: unknown,
  children: Callback<unknown>,
  options: AnyOptions = {},
): AsyncGenerator<unknown, void> {
  const state = stateFor("single.walkAsync", children, options, checkFunction);
  deferIfPromise(root);
  const roots = openAsync("single.walkAsync", [root]);
  return state instanceof Frontier
    ? new AsyncWalkCursor(roots, state)
    : new AsyncBestFirstCursor(roots, state);
}

/** Checks the arguments, and makes the state of a walk in the order that they name. */
function stateFor(
  operation: string,
  children: Callback<unknown>,
  options: AnyOptions,
  checkCallback: CallbackCheck,
): Frontier | BestFirstSearch {
  checkFunction(operation, "children", children);
  checkObject(operation, "options", options);
  const { order = "depth", key } = options;
  if (key !== undefined) checkCallback(operation, "key", key);
  checkChoice(operation, "order", order, ["depth", "breadth", "best"]);
  if (order !== "best") return new Frontier(children, order, key);
  const { priority } = options as BestFirstOptions<unknown, unknown>;
  checkCallback(operation, "priority", priority);
  return new BestFirstSearch(children, priority, key);
}

/** The nodes that have been yielded, and whose children are still to be asked for. */
class Frontier {
  private readonly parents = new Queue<unknown>();
  private readonly isByDepth: boolean;
  private readonly seen: Set<unknown>;

  constructor(
    private readonly children: Callback<unknown>,
    order: "depth" | "breadth",
    readonly key: Callback<unknown> | undefined,
  ) {
    this.seen = setFor(key);
    this.isByDepth = order === "depth";
  }

  /** Gives `node` back, or `SKIP` if its key was seen. */
  add(node: unknown, nodeKey: unknown): unknown {
    if (this.key && !addIfNew(this.seen, nodeKey)) return SKIP;
    this.parents.push(node);
    return node;
  }

  /** By depth a node's children come next; by breadth they wait until no source is open. */
  isDue(openSources: number): boolean {
    return this.parents.size > 0 && (this.isByDepth || openSources === 0);
  }

  expand(): unknown {
    const { children } = this;
    return children(this.parents.take());
  }
}

class WalkCursor extends NestedSourceCursor<unknown> {
  constructor(
    roots: Cursor<unknown>,
    private readonly frontier: Frontier,
  ) {
    super([roots]);
  }

  pull(): unknown {
    const { inputs: stack, frontier } = this;
    const { key } = frontier;
    while (!this.closed) {
      if (frontier.isDue(stack.length))
        this.own(open("single.walk", (frontier.expand() ?? []) as Source, "children()"));
      if (stack.length === 0) break;
      const node = stack[stack.length - 1]!.pull();
      if (isEnd(node)) stack.pop();
      else if (!isSkip(frontier.add(node, key?.(node)))) return node;
    }
    return END;
  }
}

class AsyncWalkCursor extends AsyncNestedSourceCursor<unknown> {
  constructor(
    roots: AsyncCursor<unknown>,
    private readonly frontier: Frontier,
  ) {
    super(roots, "single.walkAsync", "children()");
  }

  protected advance(): Outcome<unknown> {
    const { owned: stack, frontier } = this;
    if (frontier.isDue(stack.length)) return this.awaitResult(frontier.expand());
    if (stack.length === 0) return END;
    const node = stack[stack.length - 1]!.pull();
    if (isWait(node)) return node;
    if (isEnd(node)) {
      removeEndedInput(this, this.owned);
      return SKIP;
    }
    const { key } = frontier;
    const nodeKey = key?.(node);
    return isThenable(nodeKey)
      ? this.waitFor(nodeKey, (settled) => frontier.add(node, settled))
      : frontier.add(node, nodeKey);
  }
}
