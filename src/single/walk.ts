import { deferIfPromise } from "../core/host/handOver.js";
import { openAsync } from "../core/engine/async/open.js";
import { checkChoice, checkFunction, checkObject } from "../core/arguments/checks.js";
import { SKIP } from "../core/engine/markers.js";
import { Queue } from "../core/containers/queue.js";
import { open } from "../core/engine/sync/open.js";
import type { Callback, MaybePromise } from "../core/types.js";
import { AsyncDescentCursor, DescentCursor, type Descent } from "./internal/descent.js";
import type { AsyncSequence, Sequence } from "./internal/sequences.js";

export interface WalkOptions {
  /** Default: `"depth"`. */
  order?: "depth" | "breadth" | undefined;
}

/**
 * Give out the nodes of a tree: by `"depth"` (the default: each node, then its subtrees) or by
 * `"breadth"` (level by level). `children` returns a source, or `null` or `undefined` for a leaf,
 * and is called only when a child is needed.
 *
 * By depth it holds one open source per level, with no recursion; by breadth, one open source and
 * the nodes whose children are still to come. A node is visited each time it is reached, so a cycle
 * makes the walk endless.
 *
 * @example
 * ```ts
 * const below = (n: number) => (n < 3 ? [2 * n, 2 * n + 1] : []);
 * [...single.walk(1, below)]; // => [1, 2, 4, 5, 3]
 * [...single.walk(1, below, { order: "breadth" })]; // => [1, 2, 3, 4, 5]
 * ```
 */
export function walk<T>(
  root: T,
  children: (node: T) => Sequence<T> | null | undefined,
  options?: WalkOptions,
): Generator<T, void>;
export function walk(
  root: unknown,
  children: Callback<unknown>,
  options: WalkOptions = {},
): Generator<unknown, void> {
  const descent = walking("single.walk", children, options);
  return new DescentCursor(open("single.walk", [root]), descent);
}

/**
 * Like {@link walk}, awaiting `root`, `children` and the nodes. A source that `children` delivers
 * after `return()` is closed on arrival.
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
  options?: WalkOptions,
): AsyncGenerator<T, void>;
export function walkAsync(
  root: unknown,
  children: Callback<unknown>,
  options: WalkOptions = {},
): AsyncGenerator<unknown, void> {
  const descent = walking("single.walkAsync", children, options);
  deferIfPromise(root);
  return new AsyncDescentCursor(openAsync("single.walkAsync", [root]), descent);
}

function walking(operation: string, children: Callback<unknown>, options: WalkOptions): Descent {
  checkFunction(operation, "children", children);
  checkObject(operation, "options", options);
  const { order = "depth" } = options;
  checkChoice(operation, "order", order, ["depth", "breadth"]);
  const parents = new Queue<unknown>();
  return {
    operation,
    sourceName: "children()",
    // By depth a node's children come next; by breadth they wait until no source is open.
    enter: (depth) =>
      parents.size > 0 && (order === "depth" || depth === 0) ? children(parents.take()) : SKIP,
    visit(node) {
      parents.push(node);
      return true;
    },
  };
}
