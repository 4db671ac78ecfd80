// An HTTP/2 body that is cut short can end just as a whole one does. This tells them apart.
import { hasMethods } from "../guards.js";
import type { NodeStream } from "./nodeStream.js";
import { isServerRequest } from "./serverRequest.js";

/** A stream of `node:http2`, on either side. */
interface Http2Stream {
  readonly closed: boolean;
  readonly destroyed: boolean;
  readonly readableDidRead: boolean;
  readonly readableFlowing: boolean | null;
  readonly readableLength: number;
  readonly writableFinished: boolean;
  readonly session?: { readonly socket?: { readonly destroyed: boolean } };
  /** Private, but no public member says that the end is in the buffer. The tests fail if it goes. */
  readonly _readableState?: { readonly ended?: boolean };
  push(chunk: Uint8Array | null): unknown;
  close(): unknown;
}

interface Http2Request extends NodeStream {
  readonly stream?: unknown;
  readonly aborted?: boolean;
  readonly readableDidRead?: boolean;
  readonly headers?: { readonly "content-length"?: string };
}

/** For each stream that is watched, whether it closed before its body had ended. */
const wasReset = /* @__PURE__ */ new WeakMap<object, boolean>();

/**
 * No event or field tells of a reset that has no error code. The only sign is that the stream is
 * closed already when its end is pushed.
 */
export function watchForReset(source: NodeStream): void {
  const stream = isHttp2Request(source) ? source.stream : source;
  if (!isHttp2Stream(stream) || wasReset.has(stream)) return;
  wasReset.set(stream, false);
  let hasEnded = stream._readableState?.ended ?? true;
  const isClient = !hasMethods(stream, "respond");
  // A server may end a whole response with such a reset, so only a declared length shows a loss there.
  let length = declaredLength((source as Http2Request).headers) ?? (isClient ? 0 : Infinity);
  let received = stream.readableLength;
  beforeEachCall(stream, "push", (chunk) => {
    if (chunk) received += chunk.length;
    if (chunk !== null || hasEnded) return;
    hasEnded = true;
    wasReset.set(stream, received < length && (stream.closed || stream.destroyed));
  });
  // Whoever closes their own stream wants no more of the body.
  beforeEachCall(stream, "close", () => (hasEnded ||= isClient || !isClosedByNode(stream)));
  if (!isClient) return;
  source.on(
    "response",
    (headers: Http2Request["headers"]) => (length = declaredLength(headers) ?? 0),
  );
}

/** Node closes a server's stream if the connection is lost, or if it is still unread after the reply. */
function isClosedByNode({ session, writableFinished, readableFlowing }: Http2Stream): boolean {
  return session?.socket?.destroyed !== false || (writableFinished && readableFlowing === null);
}

/** Throws what an HTTP/1 request would, if the client of an HTTP/2 one left before the reply. */
export function checkNotAborted(source: NodeStream): void {
  if (isHttp2Request(source) && source.aborted) throw aborted();
}

/** For a source that has ended: throws if some of an HTTP/2 body is missing. */
export function checkComplete(source: NodeStream): void {
  if (isHttp2Request(source) ? hasLostData(source) : wasReset.get(source)) throw aborted();
}

function hasLostData(request: Http2Request): boolean {
  const { stream } = request;
  if (!isHttp2Stream(stream)) return false;
  // Node discards the body if the reply ends before the first read.
  const hadBody = stream.readableDidRead || (declaredLength(request.headers) ?? 0) > 0;
  if (hadBody && request.readableDidRead === false) return true;
  // A request ends when its stream closes, even if that has data left.
  return wasReset.get(stream) === true || stream.readableLength > 0;
}

function declaredLength(headers: Http2Request["headers"]): number | undefined {
  const length = headers?.["content-length"];
  return length === undefined ? undefined : Number(length);
}

function isHttp2Request(source: NodeStream): source is Http2Request {
  return isServerRequest(source) && source.httpVersionMajor > 1;
}

function isHttp2Stream(value: unknown): value is Http2Stream {
  return hasMethods(value, "sendTrailers", "push", "close");
}

function beforeEachCall<Name extends "push" | "close">(
  stream: Http2Stream,
  name: Name,
  observe: (...args: Parameters<Http2Stream[Name]>) => unknown,
): void {
  const method = stream[name];
  const value = (...args: Parameters<Http2Stream[Name]>): unknown => {
    observe(...args);
    return Reflect.apply(method, stream, args);
  };
  Reflect.defineProperty(stream, name, { value, configurable: true, writable: true });
}

function aborted(): Error {
  return Object.assign(new Error("aborted"), { code: "ECONNRESET" });
}
