import type { Failure } from "../arguments/errors.js";
import { hasMethods } from "../guards.js";
import { Backlog } from "./backlog.js";
import { countListeners, listen, stateOf, type Emitter } from "./emitter.js";
import { HostIterator, type Demand } from "./hostIterator.js";
import { destroyAndWait, isNodeStream, prematureClose, type NodeStream } from "./nodeStream.js";
import { soon } from "./promises.js";

/** An interface of `node:readline`. */
interface LineReader extends AsyncIterable<unknown>, Emitter {
  readonly input?: unknown;
  readonly closed?: boolean;
  close(): void;
  pause(): unknown;
  resume(): unknown;
}

export function isLineReader(value: unknown): value is LineReader {
  return hasMethods(value, "prompt", "close", "on", "listenerCount");
}

/**
 * An interface reads from its birth, and drops the lines that come before its iterator is taken.
 * It has only one iterator, which cannot be given back, so that is left alone until the first read.
 */
export class LineIterator extends HostIterator<unknown> {
  private readonly backlog: Backlog<unknown>;
  private readonly input: NodeStream | undefined;
  private readonly wasClosed: boolean;
  private readonly hasPatched: boolean;
  private iterator: AsyncIterator<unknown> | undefined = undefined;
  private failure: Failure | undefined = undefined;
  private stopWatchingInput: (() => void) | undefined;
  private fileClosing: Promise<void> | undefined = undefined;

  constructor(private readonly lines: LineReader) {
    super();
    stateOf(lines);
    this.input = isNodeStream(lines.input) ? lines.input : undefined;
    this.wasClosed = lines.closed === true;
    const source = {
      emitter: lines,
      event: "line",
      isFlowing: () => true,
      hasEnded: () => lines.closed === true,
      mayPause: () => this.mayPause(),
    } as const;
    this.backlog = new Backlog(source, true);
    const newListener = () => soon(() => this.setDemand(this.backlog.demand));
    this.stopWatchingInput = this.input && listen(this.input, { newListener });
    // An owner who iterates after all gets the lines that have been kept, and not a gap.
    const value = () => this.lendToOwner();
    this.hasPatched =
      !Object.hasOwn(lines, Symbol.asyncIterator) &&
      Reflect.defineProperty(lines, Symbol.asyncIterator, { value, configurable: true });
  }

  override setDemand(demand: Demand): void {
    this.backlog.demand = demand;
    if (demand === "none" || !this.mayPause()) this.backlog.resume();
  }

  override whenClosed(): Promise<void> | undefined {
    return this.fileClosing;
  }

  protected override detach(): void {
    this.isOver = true;
    this.stopWatchingInput?.();
    this.backlog.stop();
    if (this.hasPatched) Reflect.deleteProperty(this.lines, Symbol.asyncIterator);
  }

  protected async read(): Promise<IteratorResult<unknown>> {
    const iterator = (this.iterator ??= this.iterate());
    const { backlog } = this;
    if (backlog.items.size > 0) return { done: false, value: backlog.items.take() };
    backlog.resume();
    const result = await iterator.next();
    if (result.done && this.failure) throw this.failure.error;
    return result;
  }

  protected async stop(): Promise<void> {
    const { lines, input } = this;
    this.detach();
    const returning = this.iterator?.return?.();
    if (countListeners(lines, "line") > 0 || this.isInputShared()) {
      // The iterator may have paused the interface, and would never resume it.
      if (!lines.closed) lines.resume();
    } else if (input?.autoClose) {
      // Nothing else would close the file. A terminal or a socket has other uses.
      if (!lines.closed) lines.close();
      this.fileClosing = destroyAndWait(input);
    } else {
      this.backlog.resume();
    }
    await Promise.all([returning, this.fileClosing]);
  }

  /** Goes over from the backlog to the interface's own iterator. */
  private iterate(): AsyncIterator<unknown> {
    const { lines, input, backlog } = this;
    backlog.stop();
    this.stopWatchingInput?.();
    const listenerCount = countListeners(lines, "line");
    const { [Symbol.asyncIterator]: iterate } = Object.getPrototypeOf(lines) as LineReader;
    const iterator = iterate.call(lines);
    if (countListeners(lines, "line") === listenerCount) {
      // The owner took the iterator before, and it holds the lines since then.
      backlog.dropShared();
    } else if (lines.closed || stateOf(lines).failure || backlog.hasOverflowed) {
      // No event is to come that would end the iterator.
      this.failure = stateOf(lines).failure ?? (this.wasClosed ? closedTooEarly() : undefined);
      void iterator.return?.();
    }
    backlog.claim(false);
    // The interface hears of its input's end and errors, but not of a plain `destroy()`.
    const onInputClose = () => {
      if (lines.closed) return;
      this.failure ??= stateOf(lines).failure ?? { error: prematureClose() };
      void iterator.return?.();
    };
    if (input?.closed) soon(onInputClose);
    else if (input) this.stopWatchingInput = listen(input, { close: onInputClose });
    return iterator;
  }

  /** Unlike ours, the `return()` of this iterator does only what that of the interface would. */
  private lendToOwner(): AsyncIterableIterator<unknown> {
    const iterator = (this.iterator ??= this.iterate());
    const loan = {
      next: () => this.next(),
      return: async () => {
        this.detach();
        this.backlog.resume();
        await iterator.return?.();
        return { done: true, value: undefined } as const;
      },
      [Symbol.asyncIterator]: () => loan,
    };
    return loan;
  }

  /**
   * Unless a run is on its way, a pause may last for ever. That is harmless only for a file whose end
   * nobody waits for. The interface and `stateOf` each have a listener for `close` of their own.
   */
  private mayPause(): boolean {
    const { lines, input } = this;
    if (lines.closed || this.isInputShared()) return false;
    if (this.backlog.demand === "expected") return true;
    return input?.autoClose === true && countListeners(lines, "close") <= 2;
  }

  /** The interface itself has one listener for each of these events. */
  private isInputShared(): boolean {
    const { input } = this;
    return input !== undefined && ["data", "end"].some((event) => countListeners(input, event) > 1);
  }
}

function closedTooEarly(): Failure {
  return { error: new Error("The readline interface was closed before it was passed in") };
}
