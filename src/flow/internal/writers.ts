import { hasMethods, isAsyncIterable } from "../../core/guards.js";
import { readingOf } from "../../core/host/handOver.js";
import {
  isNodeStream,
  watchErrors,
  type NodeStream,
  type NodeStreamReading,
} from "../../core/host/nodeStream.js";
import { isWebStream } from "../../core/host/webStream.js";
import type { NodeTransform, WebTransform, WebWriter } from "./platform.js";

/** A transform serves one run. A second would find it closed, and give nothing. */
const usedTransforms = /* @__PURE__ */ new WeakSet<object>();

/** Locks the writable side of an unused transform of either kind, and gives its readable side. */
export function sidesOf<T>(transformStream: unknown): { writer: WebWriter<T>; readable: object } {
  if (isNodeStream(transformStream)) {
    usedTransforms.add(transformStream);
    (readingOf(transformStream) as NodeStreamReading<unknown>).drainsOnFailure = true;
    return {
      writer: nodeWriter(transformStream as NodeStream & NodeTransform),
      readable: transformStream,
    };
  }
  const { readable, writable } = transformStream as WebTransform<T, unknown>;
  usedTransforms.add(writable);
  return { writer: writable.getWriter(), readable };
}

export function isUnusedTransform(value: unknown): boolean {
  if (isNodeStream(value)) {
    // One that has failed counts as unused, so that the run can report its error.
    const isSpent = (value.destroyed && !watchErrors(value).first) || usedTransforms.has(value);
    return hasMethods(value, "write", "end") && isAsyncIterable(value) && !isSpent;
  }
  const { readable, writable } = Object(value) as WebTransform<unknown, unknown>;
  return (
    isWebStream(readable) &&
    !readable.locked &&
    writable?.locked === false &&
    !usedTransforms.has(writable)
  );
}

function nodeWriter<T>(stream: NodeTransform & { writableEnded?: boolean }): WebWriter<T> {
  return {
    write: (chunk) =>
      new Promise((resolve, reject) => {
        // A transform that has had enough ends itself. Then only its output is left to wait for.
        if (!stream.writableEnded)
          stream.write(chunk as never, (error) => (error ? reject(error) : resolve()));
      }),
    close: () => new Promise((resolve) => stream.end(() => resolve())),
    // Closing the readable side destroys both.
    abort: () => Promise.resolve(),
    releaseLock() {},
  };
}
