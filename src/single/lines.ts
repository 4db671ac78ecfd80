import { AsyncCursor } from "../core/engine/async/cursor.js";
import { isWait, type Outcome } from "../core/engine/async/wait.js";
import { END, isSkip, SKIP, type End } from "../core/engine/markers.js";
import { open, openAsync } from "../core/engine/open.js";
import { Cursor } from "../core/engine/sync/cursor.js";
import type { AsyncSource, MaybePromise, Source } from "../core/types.js";
import { asChunks, asChunksAsync, type Chunk } from "../core/values/text.js";
import { LineSplitter, type LinesOptions } from "./internal/lineSplitter.js";

/**
 * Cut chunks of text or bytes into lines, wherever the chunks themselves are cut. A whole string or
 * `Uint8Array` is one chunk. Holds a chunk and a line. As any slice of a string, a line that you keep
 * may keep its chunk in memory.
 *
 * A line ends at `\n`, `\r\n` or `\r`, or at `separator`. The ending is dropped; empty lines stay,
 * but none is added after a last ending. A line longer than `maxLength`, by default 2²⁶ characters,
 * is a `LengthError`.
 *
 * A byte-order mark selects UTF-8 or UTF-16, and is dropped. Other bytes are in `encoding`, by default
 * UTF-8. Bytes that are not valid in it are an `InvalidArgumentError`, after the lines before them.
 *
 * @example
 * ```ts
 * [...single.lines(["a\r", "\nb\n\nc"])]; // => ["a", "b", "", "c"]
 * [...single.lines("a;b;", { separator: ";" })]; // => ["a", "b"]
 * [...single.lines(Uint8Array.of(0x80), { encoding: "windows-1252" })]; // => ["€"]
 * [...single.lines(Uint8Array.of(0x80))]; // throws InvalidArgumentError
 * ```
 */
export function lines(
  chunks: Source<Chunk> | Chunk,
  options: LinesOptions = {},
): Generator<string, void> {
  const splitter = new LineSplitter("single.lines", options);
  return new LinesCursor(open("single.lines", asChunks(chunks), "chunks"), splitter);
}

/**
 * Like {@link lines}, for a file stream, a response's body or any other async source.
 *
 * @example
 * ```ts
 * import { createReadStream } from "node:fs";
 *
 * await reduce.toFirstAsync(single.linesAsync(createReadStream("LICENSE"))); // => "MIT License"
 * ```
 */
export function linesAsync(
  chunks: AsyncSource<Chunk> | MaybePromise<Chunk>,
  options: LinesOptions = {},
): AsyncGenerator<string, void> {
  const splitter = new LineSplitter("single.linesAsync", options);
  const input = openAsync("single.linesAsync", asChunksAsync(chunks), "chunks");
  return new AsyncLinesCursor(input, splitter);
}

class LinesCursor extends Cursor<string> {
  protected closed = false;

  constructor(
    protected override readonly input: Cursor<unknown>,
    private readonly splitter: LineSplitter,
  ) {
    super();
  }

  pull(): string | End {
    const { input, splitter } = this;
    while (!this.closed) {
      const line = splitter.take();
      if (!isSkip(line)) return line;
      splitter.give(input.pull());
    }
    return END;
  }
}

class AsyncLinesCursor extends AsyncCursor<string> {
  constructor(
    private readonly input: AsyncCursor<unknown>,
    private readonly splitter: LineSplitter,
  ) {
    super([input]);
  }

  protected advance(): Outcome<string> {
    const line = this.splitter.take();
    if (!isSkip(line)) return line;
    const chunk = this.input.pull();
    if (isWait(chunk)) return chunk;
    this.splitter.give(chunk);
    return SKIP;
  }
}
