import { isLegacyStream, isMissing } from "../guards.js";
import { Backlog } from "./backlog.js";
import { closesInTime } from "./closeLimit.js";
import { stateOf, type EmitterState } from "./emitter.js";
import { HostIterator, type Demand } from "./hostIterator.js";
import { chunksOf } from "./legacyStream.js";
import { closingOf, isPiped, prematureClose, watchStream, type NodeStream } from "./nodeStream.js";
import { discardRequest, isServerRequest } from "./serverRequest.js";
import { checkComplete, checkNotAborted, watchForReset } from "./truncation.js";

export class NodeStreamIterator<T> extends HostIterator<T> {
  /** Set by `through`, which needs the output that came before a failure, and does the destroying. */
  isTransform = false;
  private readonly state: EmitterState;
  private readonly backlog: Backlog<T> | undefined;
  /** Made at the first read, since some start the stream at once. */
  private iterator: AsyncIterator<T> | undefined = undefined;
  private isReading = false;
  private isDetached = false;
  private closing: Promise<unknown> | undefined = undefined;

  constructor(private readonly stream: NodeStream<T>) {
    super();
    watchStream(stream);
    watchForReset(stream);
    this.state = stateOf(stream);
    this.backlog = backlogOf(stream);
  }

  override setDemand(demand: Demand): void {
    const { backlog } = this;
    if (!backlog) return;
    backlog.demand = demand;
    if (demand !== "none") return;
    backlog.resume();
    // What has been kept stays for a later run.
    if (backlog.items.size === 0 && !backlog.hasOverflowed) this.detach();
  }

  override whenClosed(isBrief = false): Promise<unknown> | undefined {
    if (this.state.isClosed || this.isDetached) return undefined;
    return (this.closing ??= closingOf(this.stream, isBrief));
  }

  protected override detach(): void {
    this.isOver = true;
    this.isDetached = !this.stream.destroyed && !this.isTransform;
    this.backlog?.stop();
  }

  protected async read(): Promise<IteratorResult<T, unknown>> {
    const { stream, state } = this;
    if (!this.iterator && this.hasBacklog()) {
      stream.pause();
      return { done: false, value: this.backlog!.items.take() };
    }
    let result;
    try {
      if (state.failure && !isLegacyStream(stream) && (!this.iterator || this.isTransform))
        throw state.failure.error;
      this.isReading = true;
      result = await (this.iterator ??= this.iterate()).next();
      this.isReading = false;
    } catch (error) {
      state.failure ??= { error };
      const value = this.isTransform ? stream.read?.() : null;
      if (!isMissing(value)) return { done: false, value };
      if (!this.iterator || isLegacyStream(stream)) this.destroy();
      checkNotAborted(stream);
      throw error;
    }
    if (!result.done) return result;
    checkNotAborted(stream);
    // Older stream packages end quietly where Node's own report the loss.
    if (stream.destroyed && stream._readableState?.endEmitted === false)
      throw state.failure ? state.failure.error : prematureClose();
    checkComplete(stream);
    return result;
  }

  protected async stop(): Promise<void> {
    const { stream, iterator } = this;
    this.backlog?.stop();
    // The stream's own iterator is a generator, which can clean up only between two reads.
    const canReturn =
      iterator &&
      !this.isReading &&
      !this.isTransform &&
      !isServerRequest(stream) &&
      !isLegacyStream(stream);
    if (canReturn) {
      const returning = Promise.resolve(iterator.return?.());
      if (!(await closesInTime(returning, true))) return;
      await returning;
    } else {
      this.destroy();
    }
    if (!stream.destroyed && !stream.destroying) this.isDetached = true;
    else if (this.closing) await this.whenClosed();
    // If fake timers have ended this brief wait, a `finalize` still gives the stream its full time.
    else if ((await this.whenClosed(true)) === undefined) this.closing = undefined;
  }

  /** Says whether chunks that flowed before the first read are left to deliver. */
  private hasBacklog(): boolean {
    const { stream, backlog } = this;
    if (!backlog) return false;
    // A pipe pauses only to catch up.
    backlog.claim(stream.readableFlowing === false && !isPiped(stream));
    return backlog.items.size > 0;
  }

  private iterate(): AsyncIterator<T> {
    const { stream } = this;
    this.backlog?.stop();
    if (this.isTransform && stream.iterator) return stream.iterator({ destroyOnReturn: false });
    return stream[Symbol.asyncIterator]?.() ?? chunksOf(stream);
  }

  private destroy(): void {
    const { stream } = this;
    if (isServerRequest(stream)) discardRequest(stream);
    else stream.destroy();
  }
}

/** Nothing for the streams of packages, such as streamx, that a listener would set flowing. */
function backlogOf<T>(stream: NodeStream<T>): Backlog<T> | undefined {
  if (stream.readableFlowing === undefined && !isLegacyStream(stream)) return undefined;
  // The oldest kind has no buffer, and sends whether or not anyone listens.
  const isUnbuffered = !stream.read;
  const isFlowing = () =>
    isUnbuffered || (stream.readableFlowing ?? stream._readableState?.flowing) === true;
  const source = {
    emitter: stream,
    event: "data",
    isFlowing,
    hasEnded: () => stateOf(stream).hasEnded === true || stream.readable === false,
    // To pause any other kind would keep a child from emitting `close`.
    mayPause: () => isUnbuffered,
  } as const;
  // Node itself resumes the output of a child, which is a socket, when the child exits.
  return new Backlog(source, isFlowing() || "connecting" in stream);
}
