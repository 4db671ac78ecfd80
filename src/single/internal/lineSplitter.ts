import { checkCount, invalid } from "../../core/arguments/checks.js";
import { LengthError } from "../../core/arguments/errors.js";
import { END, isEnd, SKIP, type End, type Skip } from "../../core/engine/markers.js";
import { ChunkDecoder, type TextOptions } from "../../core/values/text.js";

export interface LinesOptions extends TextOptions {
  /** The text that ends a line, instead of `\n`, `\r\n` and `\r`. */
  separator?: string | undefined;
  /** The maximum length of a line, in characters. Default: 2²⁶. */
  maxLength?: number | undefined;
}

/** Joined strings are a tree with a node for each piece, so small pieces are first gathered. */
const PIECES_PER_BLOCK = 1024;

/** Is given a chunk whenever it has no whole line left. No text is searched twice. */
export class LineSplitter {
  private readonly decoder: ChunkDecoder;
  private readonly separator: string | undefined;
  private readonly maxLength: number;
  private text = "";
  /** Where in `text` the next line goes on, and where each ending is next, or -1 if nowhere. */
  private start = 0;
  private nextFeed = -1;
  private nextReturn = -1;
  private isAfterReturn = false;
  private isLastText = false;
  /** The part of the line that earlier chunks had. */
  private blocks = "";
  private pieces: string[] = [];
  private heldLength = 0;
  private lineNumber = 1;

  constructor(
    private readonly operation: string,
    options: LinesOptions,
  ) {
    this.decoder = new ChunkDecoder(operation, options);
    const { separator, maxLength = 2 ** 26 } = options;
    if (separator !== undefined && (typeof separator !== "string" || separator === "")) {
      throw invalid(operation, "separator", "a string that is not empty", separator);
    }
    checkCount(operation, "maxLength", maxLength);
    this.separator = separator;
    this.maxLength = maxLength;
  }

  /** Takes the next chunk, or `END`. */
  give(chunk: unknown): void {
    this.isLastText = isEnd(chunk);
    const more = this.isLastText ? this.decoder.flush() : this.decoder.decode(chunk);
    const text = (this.text = this.text.slice(this.start) + more);
    this.start = 0;
    this.nextFeed = text.indexOf(this.separator ?? "\n");
    if (this.separator === undefined) this.nextReturn = text.indexOf("\r");
  }

  /** The next line, `SKIP` if it takes another chunk, or `END`. */
  take(): string | Skip | End {
    const { text, nextFeed, nextReturn, separator = "\n" } = this;
    if (nextReturn >= 0 && (nextFeed < 0 || nextReturn < nextFeed)) {
      this.nextReturn = text.indexOf("\r", nextReturn + 1);
      return this.cut(nextReturn, 1, true);
    }
    if (nextFeed < 0) return this.holdRest();
    this.nextFeed = text.indexOf(separator, nextFeed + separator.length);
    const endsSameLine = this.isAfterReturn && nextFeed === this.start && this.heldLength === 0;
    if (!endsSameLine) return this.cut(nextFeed, separator.length, false);
    this.isAfterReturn = false;
    this.start++;
    return this.take();
  }

  private cut(end: number, endingLength: number, isReturn: boolean): string {
    this.checkLength(end);
    let line = this.text.slice(this.start, end);
    if (this.heldLength > 0) {
      line = this.blocks + this.pieces.join("") + line;
      this.blocks = "";
      this.pieces = [];
      this.heldLength = 0;
    }
    this.start = end + endingLength;
    this.isAfterReturn = isReturn;
    this.lineNumber++;
    return line;
  }

  private holdRest(): string | Skip | End {
    const { text, start, decoder, separator = "\n" } = this;
    if (this.isLastText && !decoder.hasFailed)
      return this.heldLength > 0 || start < text.length ? this.cut(text.length, 0, false) : END;

    // What may be the start of a separator stays in `text`, for the next chunk to complete.
    let end = Math.max(start, text.length - separator.length + 1);
    while (!separator.startsWith(text.slice(end))) end++;
    this.checkLength(end);
    if (decoder.hasFailed) throw decoder.errorFor(`other bytes in line ${this.lineNumber}`);
    if (end === start) return SKIP;
    this.heldLength += end - start;
    this.start = end;
    if (this.pieces.push(text.slice(start, end)) === PIECES_PER_BLOCK)
      this.blocks += this.pieces.splice(0).join("");
    return SKIP;
  }

  private checkLength(end: number): void {
    if (this.heldLength + end - this.start <= this.maxLength) return;
    throw new LengthError(
      `${this.operation}: line ${this.lineNumber} is longer than maxLength, ${this.maxLength} characters`,
    );
  }
}
