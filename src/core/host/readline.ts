import type { Failure } from "../arguments/errors.js";
import { hasMethods } from "../guards.js";
import { isNodeStream, watchErrors, type Emitter } from "./nodeStream.js";
import { HostReading } from "./reading.js";

/** An interface of `node:readline`. */
export interface LineReader extends AsyncIterable<unknown>, Emitter {
  readonly input?: unknown;
  readonly closed?: boolean;
  close(): void;
  listenerCount(event: "line"): number;
}

export function isLineReader(value: unknown): value is LineReader {
  return hasMethods(value, "prompt", "close", "on", "listenerCount");
}

/** An interface reads from its birth, and drops the lines that come before its iterator is taken. */
export class LineReading extends HostReading<unknown> {
  private readonly iterator: AsyncIterator<unknown>;
  private readonly lateness: Failure | undefined;

  constructor(private readonly lines: LineReader) {
    super();
    const { first } = watchErrors(lines);
    const listeners = lines.listenerCount("line");
    this.iterator = lines[Symbol.asyncIterator]();
    // A new iterator would wait for ever for an end that has passed.
    const isTooLate = lines.closed && lines.listenerCount("line") > listeners;
    this.lateness = isTooLate
      ? (first ?? { error: new Error("The readline interface was closed before it was passed in") })
      : undefined;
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
