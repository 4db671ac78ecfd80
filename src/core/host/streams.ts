import { ignoreError } from "../arguments/errors.js";

interface WebStream<T> {
  getReader(): {
    read(): Promise<IteratorResult<T, unknown> | { done: true }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

interface NodeStream<T> extends AsyncIterable<T> {
  pipe: unknown;
  destroy(): unknown;
  on(event: "error", listener: () => void): unknown;
}

/** A web `ReadableStream`, which not every runtime makes async iterable. */
export function isWebStream(value: unknown): value is WebStream<unknown> {
  return typeof (value as Partial<WebStream<unknown>> | undefined)?.getReader === "function";
}

export function isNodeStream<T>(value: unknown): value is NodeStream<T> {
  const { pipe, destroy, on } = Object(value) as Partial<Record<keyof NodeStream<T>, unknown>>;
  return typeof pipe === "function" && typeof destroy === "function" && typeof on === "function";
}

/** The iterator through which a twin reads and closes an async iterable or a web stream. */
export function asyncIteratorOf<T>(source: AsyncIterable<T> | WebStream<T>): AsyncIterator<T> {
  if (isWebStream(source)) return readWebStream(source);
  return isNodeStream<T>(source) ? readNodeStream(source) : source[Symbol.asyncIterator]();
}

/** The stream's own iterator would put off cancelling until a pending read is over. */
function readWebStream<T>(stream: WebStream<T>): AsyncIterator<T> {
  const reader = stream.getReader();
  return {
    async next() {
      let result;
      try {
        return (result = (await reader.read()) as IteratorResult<T>);
      } finally {
        if (!result || result.done) reader.releaseLock();
      }
    },
    async return() {
      const cancelling = reader.cancel();
      reader.releaseLock();
      return { done: true, value: await cancelling };
    },
  };
}

/** The stream's own iterator is a generator, which can clean up only between two reads. */
function readNodeStream<T>(stream: NodeStream<T>): AsyncIterator<T> {
  const iterator = stream[Symbol.asyncIterator]();
  let isBetweenReads = false;
  // An error ahead of the first read would crash the process. That read will report it.
  stream.on("error", ignoreError);
  return {
    async next() {
      isBetweenReads = false;
      const result = await iterator.next();
      isBetweenReads = true;
      return result;
    },
    async return() {
      // The iterator is gentler where it works: it leaves a server request's socket open to reply on.
      if (isBetweenReads) await iterator.return?.();
      else stream.destroy();
      return { done: true, value: undefined };
    },
  };
}
