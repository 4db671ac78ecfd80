import { hasMethods } from "../../core/guards.js";
import { firstOf, stateOf } from "../../core/host/emitter.js";
import { isNodeStream, type NodeStream } from "../../core/host/nodeStream.js";
import type { NodeStreamIterator } from "../../core/host/nodeStreamIterator.js";
import { hostIteratorOf, isAsyncReadable } from "../../core/host/protection.js";
import { isWebStream } from "../../core/host/webStream.js";
import type { WebTransform, WebWriter } from "./platform.js";

/** The two sides of a transform of either kind. */
export interface Sides<T> {
  readonly writer: WebWriter<T>;
  readonly readable: object;
  /** Whether the end of the output has to wait for `writer.close()`, which may yet fail. */
  readonly awaitsClose: boolean;
}

/** What the stream packages have in common, and what some of them add. */
interface NodeDuplex extends NodeStream {
  write(chunk: unknown, callback?: (error?: Error | null) => void): unknown;
  end(): unknown;
  readonly writable?: boolean;
  readonly writableEnded?: boolean;
  readonly writableHighWaterMark?: number;
  /** Private, but streamx has no public way to tell that `end` has been called. */
  readonly _writableState?: { readonly ended?: boolean };
}

/** A transform serves one run. A second would find it closed, and give nothing. */
const usedTransforms = /* @__PURE__ */ new WeakSet<object>();

/** Locks the writable side of an unused transform. */
export function sidesOf<T>(transformStream: unknown): Sides<T> {
  if (isNodeStream(transformStream)) {
    usedTransforms.add(transformStream);
    (hostIteratorOf(transformStream) as NodeStreamIterator<unknown>).isTransform = true;
    const writer = nodeWriter(transformStream as NodeDuplex);
    return {
      writer,
      readable: transformStream,
      awaitsClose: !isMadeOfGenerator(transformStream as NodeDuplex),
    };
  }
  const { readable, writable } = transformStream as WebTransform<T, unknown>;
  usedTransforms.add(writable);
  return { writer: writable.getWriter(), readable, awaitsClose: false };
}

export function isUnusedTransform(value: unknown): boolean {
  if (isNodeStream(value)) {
    const isDuplex = hasMethods(value, "write", "end") && isAsyncReadable(value);
    // One that has failed counts as unused, so that the run can report its error.
    const isSpent = hasEnded(value as NodeDuplex) && !stateOf(value).failure;
    return isDuplex && !isSpent && !usedTransforms.has(value);
  }
  const { readable, writable } = Object(value) as WebTransform<unknown, unknown>;
  return (
    isWebStream(readable) &&
    !readable.locked &&
    writable?.locked === false &&
    !usedTransforms.has(writable)
  );
}

/**
 * As `Duplex.from` makes of a generator function. Once that has returned nothing is left to fail, and
 * if it has stopped reading, the duplex never finishes. Node's only sign of one is its class and its buffer.
 */
function isMadeOfGenerator(stream: NodeDuplex): boolean {
  return stream.constructor?.name === "Duplexify" && stream.writableHighWaterMark === 1;
}

function hasEnded(stream: NodeDuplex): boolean {
  const { destroyed, writable, readable, _writableState } = stream;
  return destroyed || writable === false || readable === false || _writableState?.ended === true;
}

function nodeWriter<T>(stream: NodeDuplex): WebWriter<T> {
  let isFinished = false;
  stream.on("finish", () => (isFinished = true));
  const state = stateOf(stream);
  return {
    async write(chunk) {
      // A transform that has had enough ends itself. Then only its output is left to wait for.
      if (stream.writableEnded) return new Promise(() => {});
      // The `write` of streamx and of `through` takes no callback.
      if (stream.write.length !== 1) return writeWithCallback(stream, chunk);
      if (stream.write(chunk) === false) await firstOf(stream, "drain");
    },
    async close() {
      stream.end();
      // The oldest kind has no buffer, and does not emit `finish`.
      const isOver = isFinished || state.isClosed || state.failure || !stream.read;
      if (!isOver) await firstOf(stream, "finish", "close", "error");
      if (state.failure) throw state.failure.error;
    },
    abort() {
      stream.destroy();
      return Promise.resolve();
    },
    releaseLock() {},
  };
}

function writeWithCallback(stream: NodeDuplex, chunk: unknown): Promise<void> {
  return new Promise((resolve, reject) => {
    stream.write(chunk, (error) => (error ? reject(error) : resolve()));
  });
}
