import type { Failure } from "../arguments/errors.js";
import { hasMethods } from "../guards.js";
import { isNodeStream, watchErrors, type Emitter } from "./nodeStream.js";
import { HostReading } from "./reading.js";

/** An interface of `node:readline`. */
export interface LineReader extends AsyncIterable<unknown>, Emitter {
  readonly input?: unknown;
  readonly closed?: boolean;
  close(): void;
  resume(): unknown;
  listenerCount(event: "line"): number;
}

export function isLineReader(value: unknown): value is LineReader {
  return hasMethods(value, "prompt", "close", "on", "listenerCount");
}

/** An interface reads from its birth, and drops the lines that come before its iterator is taken. */
export class LineReading extends HostReading<unknown> {
  private readonly iterator: AsyncIterator<unknown>;
  private readonly lateness: Failure | undefined;
  /** Whether the iterator was made for this reading: an interface has only one. */
  private readonly isOwn: boolean;

  constructor(private readonly lines: LineReader) {
    super();
    const { first } = watchErrors(lines);
    const listeners = lines.listenerCount("line");
    this.iterator = lines[Symbol.asyncIterator]();
    this.isOwn = lines.listenerCount("line") > listeners;
    // A new iterator would wait for ever for an end that has passed.
    const isTooLate = lines.closed && this.isOwn;
    this.lateness = isTooLate
      ? (first ?? { error: new Error("The readline interface was closed before it was passed in") })
      : undefined;
  }

  /** An iterator that nobody reads would pause the interface for good. */
  override letGo(): void {
    this.isOver = true;
    if (!this.isOwn || this.lines.closed) return;
    void this.iterator.return?.();
    if (!this.hasBegun) this.lines.resume();
  }

  protected read(): Promise<IteratorResult<unknown>> {
    if (this.lateness) throw this.lateness.error;
    return this.iterator.next();
  }

  /** Nothing else would close a file under the interface. A terminal or a socket has other uses. */
  protected stop(): unknown {
    const { input } = this.lines;
    if (isNodeStream(input) && "path" in input && input.path !== undefined) {
      this.lines.close();
      watchErrors(input);
      input.destroy();
    }
    return this.iterator.return?.();
  }
}
