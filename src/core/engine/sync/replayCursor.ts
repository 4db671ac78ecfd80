import type { Failure } from "../../arguments/errors.js";
import { END, type End } from "../markers.js";
import { ReentrancyGuard } from "../reentrancyGuard.js";
import { ReplayNode } from "../replayNode.js";
import { Cursor } from "./cursor.js";

/** Reads an input that has several readers, from `node` on. It closes nothing itself. */
export class ReplayCursor<T> extends Cursor<T> {
  protected closed = false;

  /** @param onRelease Called when this reader leaves. */
  constructor(
    private readonly shared: SharedInput<T>,
    private node: ReplayNode<T>,
    private readonly onRelease?: () => void,
  ) {
    super();
  }

  pull(): T | End {
    if (this.closed) return END;
    const { node } = this;
    if (!node.next) node.fill(this.shared.pull());
    this.node = node.next!;
    return node.item;
  }

  protected override release(): void {
    this.node = new ReplayNode();
    this.onRelease?.();
  }
}

/** An input that has several readers. Its error stays, for each of them to run into. */
export class SharedInput<T> {
  private failure: Failure | undefined = undefined;
  private readonly guard: ReentrancyGuard<T | End>;

  constructor(readonly input: Cursor<T>) {
    this.guard = new ReentrancyGuard(input);
  }

  pull(): T | End {
    if (this.failure) throw this.failure.error;
    this.guard.check();
    try {
      return this.guard.pull();
    } catch (error) {
      this.failure = { error };
      return this.input.throw(error);
    }
  }

  /** Closes the input. A reader who needs more than has been read gets `error`. */
  closeWith(error: Error): void {
    this.failure ??= { error };
    this.input.close();
  }
}
