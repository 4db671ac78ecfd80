import type { NodeStream } from "./nodeStream.js";

/** The request that an HTTP/1 or HTTP/2 server hands to its handler. */
interface ServerRequest extends NodeStream {
  readonly httpVersionMajor: number;
  readonly method: string;
  readonly socket?: { resume?(): unknown } | null | undefined;
  /** HTTP/2: the stream that carries both the request and the reply. */
  readonly stream?: { removeAllListeners?(event: "data"): unknown; resume?(): unknown };
  /** HTTP/1: private, but the only way to have the parser discard a body. The tests fail if it goes. */
  _dump?(): void;
}

export function isServerRequest(stream: NodeStream): stream is ServerRequest {
  const { httpVersionMajor, method } = stream as Partial<ServerRequest>;
  return httpVersionMajor !== undefined && typeof method === "string";
}

/** Destroys `request` and discards the rest of its body, but leaves the way open for a reply. */
export function discardRequest(request: ServerRequest): void {
  if (request.httpVersionMajor > 1) {
    request.destroy();
    request.stream?.removeAllListeners?.("data");
    request.stream?.resume?.();
  } else {
    // To destroy the mock of Fastify's `inject` fails the reply, and it has no connection to free.
    if ("_lightMyRequest" in request) return;
    const { socket } = request;
    // Unlike an assignment, this does not throw on a mock whose `socket` is a getter.
    Reflect.set(request, "socket", null);
    request.destroy();
    Reflect.set(request, "socket", socket);
    request._dump?.();
    socket?.resume?.();
  }
}
