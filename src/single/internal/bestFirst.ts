import { addIfNew, setFor } from "../../core/containers/keyed.js";
import { PriorityQueue } from "../../core/containers/priorityQueue.js";
import type { AsyncCursor } from "../../core/engine/async/cursor.js";
import { removeEndedInput } from "../../core/engine/async/leftOver.js";
import { isWait, type Outcome } from "../../core/engine/async/wait.js";
import { END, isEnd, isSkip, SKIP, type Skip } from "../../core/engine/markers.js";
import {
  AsyncNestedSourceCursor,
  NestedSourceCursor,
} from "../../core/engine/nestedSourceCursor.js";
import { open } from "../../core/engine/open.js";
import type { Cursor } from "../../core/engine/sync/cursor.js";
import { isThenable } from "../../core/guards.js";
import type { Callback, Source } from "../../core/types.js";

/** The state of a walk in the order `"best"`, for both cursors. */
export class BestFirstSearch {
  private readonly waiting = new PriorityQueue<unknown>();
  private readonly seen: Set<unknown>;
  private found = 0;
  /** The node that was yielded last, until its children are asked for. */
  private parent: unknown = END;

  constructor(
    private readonly children: Callback<unknown>,
    readonly priority: Callback<unknown>,
    readonly key: Callback<unknown> | undefined,
  ) {
    this.seen = setFor(key);
  }

  get hasParent(): boolean {
    return !isEnd(this.parent);
  }

  expand(): unknown {
    const { children, parent } = this;
    this.parent = END;
    return children(parent);
  }

  add(node: unknown, priority: unknown): Skip {
    this.waiting.push(node, priority, this.found++);
    return SKIP;
  }

  /** The waiting node of the lowest priority, or `END`. */
  takeBest(): unknown {
    return this.waiting.size > 0 ? this.waiting.pop() : END;
  }

  /** Gives `node` back, or `SKIP` if a better node had its key. */
  visit(node: unknown, nodeKey: unknown): unknown {
    if (this.key && !addIfNew(this.seen, nodeKey)) return SKIP;
    return (this.parent = node);
  }
}

export class BestFirstCursor extends NestedSourceCursor<unknown> {
  constructor(
    roots: Cursor<unknown>,
    private readonly search: BestFirstSearch,
  ) {
    super([roots]);
  }

  pull(): unknown {
    const { inputs, search } = this;
    const { priority, key } = search;
    while (!this.closed) {
      if (search.hasParent)
        this.own(open("single.walk", (search.expand() ?? []) as Source, "children()"));
      if (inputs.length > 0) {
        const child = inputs[0]!.pull();
        if (isEnd(child)) inputs.pop();
        else search.add(child, priority(child));
      } else {
        const node = search.takeBest();
        if (isEnd(node) || !isSkip(search.visit(node, key?.(node)))) return node;
      }
    }
    return END;
  }
}

export class AsyncBestFirstCursor extends AsyncNestedSourceCursor<unknown> {
  constructor(
    roots: AsyncCursor<unknown>,
    private readonly search: BestFirstSearch,
  ) {
    super(roots, "single.walkAsync", "children()");
  }

  protected advance(): Outcome<unknown> {
    const { search } = this;
    if (search.hasParent) return this.awaitResult(search.expand());
    return this.owned.length > 0 ? this.readChild() : this.visitBest();
  }

  private readChild(): Outcome<unknown> {
    const child = this.owned[0]!.pull();
    if (isWait(child)) return child;
    if (isEnd(child)) {
      removeEndedInput(this, this.owned);
      return SKIP;
    }
    const { priority } = this.search;
    return this.after(priority(child), (settled) => this.search.add(child, settled));
  }

  private visitBest(): Outcome<unknown> {
    const node = this.search.takeBest();
    if (isEnd(node)) return END;
    const { key } = this.search;
    return this.after(key?.(node), (settled) => this.search.visit(node, settled));
  }

  private after(result: unknown, use: (settled: unknown) => Outcome<unknown>): Outcome<unknown> {
    return isThenable(result) ? this.waitFor(result, use) : use(result);
  }
}
