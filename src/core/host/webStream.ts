import { HostReading } from "./reading.js";

interface WebReader<T> {
  read(): Promise<IteratorResult<T, unknown> | { done: true }>;
  cancel(reason: unknown): Promise<void>;
  releaseLock(): void;
}

export interface WebStream<T> {
  getReader(options?: { mode: "byob" }): WebReader<T>;
}

/** A web `ReadableStream`, which not every runtime makes async iterable. */
export function isWebStream(value: unknown): value is WebStream<unknown> {
  return typeof (value as Partial<WebStream<unknown>> | undefined)?.getReader === "function";
}

/** Whether `stream` is of the kind that `fetch` gives, and is free to be locked. */
export function isFreeByteStream(stream: WebStream<unknown>): boolean {
  try {
    stream.getReader({ mode: "byob" }).releaseLock();
    return true;
  } catch {
    return false;
  }
}

/** The stream's own iterator would put off cancelling until a pending read is over. */
export class WebStreamReading<T> extends HostReading<T> {
  private readonly reader: WebReader<T>;

  constructor(stream: WebStream<T>) {
    super();
    this.reader = stream.getReader();
  }

  override letGo(): void {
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
