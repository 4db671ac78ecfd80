// When a stream cannot start, each step on the way out closes what it can, and notes that for the next.
// A start is synchronous, so the notes go to the innermost one that is on the call stack.
import { isObject } from "../guards.js";
import { partsOf } from "./recipe.js";

let innermost: Start | undefined;

/** One attempt to open a stream. It takes the notes from `new` until `end`, which must be called. */
export class Start {
  /** The sources and streams that have been closed, and must not be again. */
  closed: Set<unknown> | undefined = undefined;
  /** Settles once they all are, where that takes time. Never rejects. */
  closing: Promise<unknown> | undefined = undefined;
  private readonly outer = innermost;
  private hasEnded = false;

  constructor() {
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    innermost = this;
  }

  get isNested(): boolean {
    return this.outer?.hasEnded === false;
  }

  end(): void {
    if (!this.hasEnded) innermost = this.outer;
    this.hasEnded = true;
  }

  /** Passes the notes on to the start that this one was part of. */
  reportFailure(): void {
    const { outer, closed, closing } = this;
    if (!outer || outer.hasEnded) return;
    // Handing the set over keeps a deep pipeline from copying it at every step.
    if (!outer.closed) outer.closed = closed;
    else if (closed) for (const part of closed) outer.closed.add(part);
    if (closing) outer.waitAlsoFor(closing);
  }

  waitAlsoFor(closing: Promise<unknown>): void {
    this.closing = this.closing ? Promise.all([this.closing, closing]) : closing;
  }
}

export function noteClosed(sources: readonly unknown[]): void {
  if (innermost) for (const part of partsOf(sources)) (innermost.closed ??= new Set()).add(part);
}

/**
 * A function that throws at its call cannot wait for its clean-up. If that was in a callback, the run
 * that fails with the error does. Only the error reaches that run, so it is the key, until the clean-up is over.
 */
const unawaited = /* @__PURE__ */ new WeakMap<object, Promise<unknown>>();

export function noteClosing(error: unknown, closing: Promise<unknown>): void {
  if (innermost) return innermost.waitAlsoFor(closing);
  if (!isObject(error)) return;
  const all = Promise.all([unawaited.get(error), closing]);
  unawaited.set(error, all);
  void all.then(() => unawaited.get(error) === all && unawaited.delete(error));
}

export function takeUnawaitedCleanup(error: unknown): Promise<unknown> | undefined {
  const closing = unawaited.get(error as object);
  unawaited.delete(error as object);
  return closing;
}
