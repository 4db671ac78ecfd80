import { hasMethods } from "../guards.js";
import { closesInTime } from "./closeLimit.js";
import { firstOf, stateOf, type Emitter } from "./emitter.js";

/** A readable stream of Node, or of a package that is modelled on some version of those. */
export interface NodeStream<T = unknown> extends Emitter, Partial<AsyncIterable<T>> {
  destroy(): unknown;
  pause(): unknown;
  resume(): unknown;
  read?(): T | null;
  iterator?(options: { destroyOnReturn: boolean }): AsyncIterator<T>;
  readonly readable?: boolean;
  readonly readableFlowing?: boolean | null;
  readonly closed?: boolean;
  /** Only streamx has this. */
  readonly destroying?: boolean;
  /** Only a socket has this. */
  readonly connecting?: boolean;
  /** Only a file has this: whether it is to close its descriptor, which `process.stdin` is not. */
  readonly autoClose?: boolean;
  /** Private, but no public member tells these things. The tests fail if one goes. */
  readonly _readableState?: {
    readonly endEmitted?: boolean;
    readonly emitClose?: boolean;
    readonly flowing?: boolean | null;
    readonly pipes?: unknown;
  };
}

export function isNodeStream(value: unknown): value is NodeStream {
  return hasMethods(value, "pipe", "destroy", "on");
}

export function isPiped(stream: NodeStream): boolean {
  return [stream._readableState?.pipes ?? []].flat().length > 0;
}

/** Settles once `stream` has emitted `close`, or has had long enough. Nothing, if none is to come. */
export function closingOf(stream: NodeStream, isBrief: boolean): Promise<unknown> | undefined {
  const emitsClose =
    stream._readableState?.emitClose || "connecting" in stream || "destroying" in stream;
  if (!emitsClose || stateOf(stream).isClosed) return undefined;
  return closesInTime(firstOf(stream, "close"), isBrief);
}

/** Starts to keep track of `stream`, which may have closed before. */
export function watchStream(stream: NodeStream): void {
  const state = stateOf(stream);
  if (stream.closed ?? stream.destroyed) state.isClosed = true;
}

/** For a stream that we have not read: destroys it, and waits for it to close. */
export async function destroyAndWait(stream: NodeStream): Promise<void> {
  watchStream(stream);
  stream.destroy();
  await closingOf(stream, true);
}

export function prematureClose(): Error {
  return Object.assign(new Error("Premature close"), { code: "ERR_STREAM_PREMATURE_CLOSE" });
}
