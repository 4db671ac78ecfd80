import type { Failure } from "../arguments/errors.js";
import { isIterator } from "../guards.js";

/** The key under which a stream says what it is made of, so that it can be closed without a run. */
export const RECIPE: unique symbol = Symbol("recipe");

/** Stands for the source of a stream that makes one anew for each run. */
export const FACTORY: unique symbol = Symbol("factory");

/** For a `finalize` that is never opened: an iterator whose `return()` closes `sources` and calls back. */
export type Finalizer = (sources: unknown[], failure?: Failure) => unknown;

/** What sets a step apart from one that just reads the stream before it. */
export interface StepDetails {
  /** Whether it, or a step of one of its inputs, is a `finalize`. */
  readonly hasFinalizer?: boolean;
  /** Its further inputs. */
  readonly others?: readonly unknown[];
  /** For a chain, which opens its inputs only when their turn comes: all of them, in order. */
  readonly chain?: readonly unknown[];
  readonly finalize?: Finalizer | undefined;
  /** For a `finalize`: a factory that was never called has acquired nothing for it to release. */
  readonly isAfterFactory?: boolean | undefined;
}

export interface Recipe extends StepDetails {
  /** The source or the stream before this step. */
  readonly input: unknown;
}

function recipeOf(source: unknown): Recipe | undefined {
  return (source as { [RECIPE]?: Recipe } | undefined)?.[RECIPE];
}

export function hasFinalizer(source: unknown): boolean {
  return recipeOf(source)?.hasFinalizer === true;
}

/** Until a stream has a `finalize`, no list of sources needs to be searched for one. */
let isFinalizeInUse = false;

/** The streams among `sources`, from index `start` on, that may have a `finalize`. */
export function streamsToFinalize(sources: readonly unknown[], start: number): unknown[] {
  if (!isFinalizeInUse) return [];
  return sources.filter((source, at) => at >= start && !Array.isArray(source) && recipeOf(source));
}

/** Completes the `details` of a step on `input`. Most steps have none. */
export function detailsOf(input: unknown, details?: StepDetails): StepDetails | undefined {
  const isAfterFinalizer = !Array.isArray(input) && hasFinalizer(input);
  if (!details && !isAfterFinalizer) return undefined;
  // A bad argument is refused only by the run.
  const others = Array.isArray(details?.others) ? details.others : [];
  const hasOwn = details?.finalize !== undefined || others.some(hasFinalizer);
  isFinalizeInUse ||= hasOwn;
  const isAfterFactory = details?.finalize && startsFromFactory(input);
  return { ...details, others, isAfterFactory, hasFinalizer: isAfterFinalizer || hasOwn };
}

/** `sources`, and every stream and source that those are built on. */
export function partsOf(sources: readonly unknown[]): Set<unknown> {
  const parts = new Set(sources);
  for (const part of parts) {
    const recipe = recipeOf(part);
    if (recipe) for (const input of [recipe.input, ...(recipe.others ?? [])]) parts.add(input);
  }
  return parts;
}

/** Which sources to close, besides those before a `finalize`, which always are. */
export type Extent = "none" | "iterators" | "all";

/**
 * What there is to open and close for sources that will not be read, in the order of the inputs. A
 * `finalize` step comes as an iterator. Whatever is in `closed` is left out, and the rest is added.
 */
export function leftToClose(
  sources: readonly unknown[],
  closed: Set<unknown>,
  extent: Extent,
  failure?: Failure,
): unknown[] {
  const found: unknown[] = [];
  const seen = new Set<unknown>();
  // A stack, as a chain may have been built by many thousands of calls.
  const stack = sources.map((source) => ({ source, extent })).reverse();
  for (let next; (next = stack.pop());) {
    const { source, extent } = next;
    if (closed.has(source) || seen.has(source)) continue;
    const recipe = recipeOf(source);
    if (!recipe) {
      if (extent === "none" || (extent === "iterators" && !isIterator(source))) continue;
      closed.add(source);
      found.push(source);
    } else if (recipe.finalize && !recipe.isAfterFactory) {
      closed.add(source);
      found.push(recipe.finalize(leftToClose([recipe.input], closed, "all", failure), failure));
    } else {
      seen.add(source);
      const othersExtent = recipe.chain && extent === "all" ? "iterators" : extent;
      for (const other of [...(recipe.others ?? [])].reverse())
        stack.push({ source: other, extent: othersExtent });
      stack.push({ source: recipe.input, extent });
    }
  }
  return found;
}

function startsFromFactory(source: unknown): boolean {
  for (let recipe; (recipe = recipeOf(source)); source = recipe.input)
    if (recipe.isAfterFactory !== undefined) return recipe.isAfterFactory;
  return source === FACTORY;
}
