import { AsyncCursor } from "../core/engine/async/cursor.js";
import { isWait, type Outcome } from "../core/engine/async/wait.js";
import { END, isSkip, SKIP, type End } from "../core/engine/markers.js";
import { open, openAsync } from "../core/engine/open.js";
import { Cursor } from "../core/engine/sync/cursor.js";
import type { AsyncSource, MaybePromise, Source } from "../core/types.js";
import { asChunks, asChunksAsync, type Chunk } from "../core/values/text.js";
import { LineSplitter, type LinesOptions } from "./internal/lineSplitter.js";

/**
 * Split chunks of text or bytes into lines. A line, or a character, may span several chunks. You
 * can also pass one whole string or `Uint8Array`.
 *
 * @example
 * ```ts
 * [...single.lines(["a\r", "\nb\n\nc"])]; // => ["a", "b", "", "c"]
 * [...single.lines("a;b;", { separator: ";" })]; // => ["a", "b"]
 * [...single.lines(Uint8Array.of(0x80), { encoding: "windows-1252" })]; // => ["€"]
 * [...single.lines(Uint8Array.of(0x80))]; // throws InvalidArgumentError
 * ```
 *
 * A line ends at `\n`, `\r\n` or `\r`, or at `separator` if you give one. Line endings are removed.
 * Empty lines are kept, but a line ending at the very end does not add one. Holds one chunk and one
 * line, and throws a `LengthError` if a line is longer than `maxLength` (2²⁶ characters by
 * default).
 *
 * Bytes are decoded as `encoding`, which is UTF-8 by default. If the input starts with a UTF-8 or
 * UTF-16 byte-order mark, that encoding is used instead of `encoding`.
 *
 * Watch out for these:
 *
 * - **One invalid byte throws** an `InvalidArgumentError`, after the lines before it have been
 *   yielded. Set the right `encoding`. Or, to turn invalid bytes into U+FFFD, decode them first
 *   with `new TextDecoder().decode(bytes)` or `flow.through(chunks, new TextDecoderStream())`.
 * - **Only the first byte-order mark is removed.** If you chain several files, the marks of the
 *   later ones stay in the text. Split each file by itself:
 *   `flatMap(files, (file) => lines(file))`.
 * - **A line that you keep can hold its whole chunk in memory**, like any slice of a string. If you
 *   keep a few lines of a large file, copy each with `structuredClone(line)`.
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
