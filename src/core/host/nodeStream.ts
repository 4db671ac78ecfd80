import type { Failure } from "../arguments/errors.js";
import { Queue } from "../containers/queue.js";
import { hasMethods, isGap } from "../guards.js";
import { HostReading } from "./reading.js";

export interface Emitter {
  on(event: "error", listener: (error: unknown) => void): unknown;
}

export interface NodeStream<T = unknown> extends AsyncIterable<T>, Emitter {
  destroy(): unknown;
  pause?(): unknown;
  read?(): T | null;
  prependListener?(event: "data", listener: (chunk: T) => void): unknown;
  removeListener?(event: "data", listener: (chunk: T) => void): unknown;
  readonly destroyed?: boolean;
  readonly readableFlowing?: boolean | null;
  readonly _readableState?: { readonly endEmitted?: boolean };
}

/** The members that tell a server's request from other streams. */
interface Request {
  readonly httpVersionMajor?: number;
  readonly method?: unknown;
  socket?: { resume(): unknown } | null | undefined;
  _dump?(): void;
}

export function isNodeStream(value: unknown): value is NodeStream {
  return hasMethods(value, "pipe", "destroy", "on");
}

const failures = /* @__PURE__ */ new WeakMap<Emitter, { first?: Failure }>();

/** Keeps the first error of `emitter`. Unheard, it would end the process, and be lost to a read. */
export function watchErrors(emitter: Emitter): { first?: Failure } {
  const known = failures.get(emitter);
  if (known) return known;
  const failure: { first?: Failure } = {};
  failures.set(emitter, failure);
  emitter.on("error", (error) => (failure.first ??= { error }));
  return failure;
}

function isRequest(stream: NodeStream & Request): boolean {
  return stream.httpVersionMajor === 1 && typeof stream.method === "string";
}

/** Destroys `stream`, but leaves a server's request its socket, to reply on. */
function destroyGently(stream: NodeStream & Request): unknown {
  if (!isRequest(stream)) return stream.destroy();
  const { socket } = stream;
  stream.socket = null;
  stream.destroy();
  stream.socket = socket;
  // The rest of the body is discarded, or it would block the next request on this connection.
  stream._dump?.();
  return socket?.resume();
}

export class NodeStreamReading<T> extends HostReading<T> {
  private readonly failure: { first?: Failure };
  /** Chunks that flowed before the first read, as a child's output does when the child exits. */
  private readonly early = new Queue<T>();
  /** Made at the first read, since some start the stream at once. */
  private iterator: AsyncIterator<T> | undefined = undefined;
  private pendingReads = 0;
  /** For a transform, whose failure would take along the output that it has finished. */
  drainsOnFailure = false;

  constructor(private readonly stream: NodeStream<T>) {
    super();
    this.failure = watchErrors(stream);
    // Unlike `on`, this does not start the flow. A pause would keep a child from emitting `close`.
    if (stream.readableFlowing !== undefined) stream.prependListener?.("data", this.keep);
  }

  override letGo(): void {
    this.isOver = true;
    this.stream.removeListener?.("data", this.keep);
  }

  protected async read(): Promise<IteratorResult<T, unknown>> {
    const { stream, early, failure } = this;
    if (early.size > 0) {
      stream.pause?.();
      return { done: false, value: early.take() };
    }
    if (!this.iterator) stream.removeListener?.("data", this.keep);
    let result;
    try {
      if (failure.first && (!this.iterator || this.drainsOnFailure)) throw failure.first.error;
      this.pendingReads++;
      result = await (this.iterator ??= stream[Symbol.asyncIterator]()).next();
      this.pendingReads--;
    } catch (error) {
      failure.first ??= { error };
      const value = this.drainsOnFailure ? stream.read?.() : null;
      if (!isGap(value)) return { done: false, value };
      if (!this.iterator) destroyGently(stream);
      throw error;
    }
    // Older stream packages end quietly where Node's own report the loss.
    if (result.done && stream.destroyed && stream._readableState?.endEmitted === false) {
      throw failure.first ? failure.first.error : new Error("Premature close");
    }
    return result;
  }

  /** The stream's own iterator is a generator, which can clean up only between two reads. */
  protected stop(): unknown {
    this.letGo();
    return this.iterator && this.pendingReads === 0 && !isRequest(this.stream)
      ? this.iterator.return?.()
      : destroyGently(this.stream);
  }

  private readonly keep = (chunk: T): void => {
    if (this.stream.readableFlowing) this.early.push(chunk);
  };
}
