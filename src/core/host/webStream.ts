import { HostIterator } from "./hostIterator.js";
import { deferRejection } from "./promises.js";

interface WebReader<T> {
  read(): Promise<IteratorResult<T, unknown> | { done: true }>;
  cancel(reason: unknown): Promise<void>;
  releaseLock(): void;
}

export interface WebStream<T> {
  getReader(options?: { mode: "byob" }): WebReader<T>;
  cancel(reason: unknown): Promise<void>;
}

/** A web `ReadableStream`, which not every runtime makes async iterable. */
export function isWebStream(value: unknown): value is WebStream<unknown> {
  return typeof (value as Partial<WebStream<unknown>> | undefined)?.getReader === "function";
}

/** For each body that is kept, the cancel that has been put off, if one has come. */
const keptBodies = /* @__PURE__ */ new WeakMap<object, { reason?: string }>();

/**
 * Node cancels the unlocked body of a `Response` that it collects. A lock would prevent that, but
 * also the owner's `response.text()`. So this one cancel is put off until `releaseBody`.
 */
export function keepBody(stream: WebStream<unknown>): void {
  if (Object.hasOwn(stream, "cancel") || !isFreeByteStream(stream)) return;
  const kept: { reason?: string } = {};
  const cancel = stream.cancel.bind(stream);
  const value = async (reason: unknown) => {
    if (typeof reason !== "string" || !reason.includes("garbage collected")) return cancel(reason);
    kept.reason = reason;
  };
  if (Reflect.defineProperty(stream, "cancel", { value, configurable: true, writable: true }))
    keptBodies.set(stream, kept);
}

export function releaseBody(stream: WebStream<unknown>): void {
  const reason = keptBodies.get(stream)?.reason;
  if (keptBodies.delete(stream)) Reflect.deleteProperty(stream, "cancel");
  if (reason) deferRejection(stream.cancel(reason));
}

/** Whether `stream` is of the kind that `fetch` gives, and is not locked. */
function isFreeByteStream(stream: WebStream<unknown>): boolean {
  try {
    stream.getReader({ mode: "byob" }).releaseLock();
    return typeof stream.cancel === "function";
  } catch {
    return false;
  }
}

/** The stream's own iterator would put off cancelling until a pending read is over. */
export class WebStreamIterator<T> extends HostIterator<T> {
  private readonly reader: WebReader<T>;

  constructor(stream: WebStream<T>) {
    super();
    this.reader = stream.getReader();
  }

  protected override detach(): void {
    this.isOver = true;
    this.reader.releaseLock();
  }

  protected read(): Promise<IteratorResult<T, unknown>> {
    return this.reader.read() as Promise<IteratorResult<T, unknown>>;
  }

  protected stop(reason: unknown): Promise<void> {
    const cancelling = this.reader.cancel(reason);
    this.reader.releaseLock();
    return cancelling;
  }
}
