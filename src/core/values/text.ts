import { checkObject, checkString, invalid } from "../arguments/checks.js";
import { InvalidArgumentError } from "../arguments/errors.js";
import { hasTag, isAsyncIterable, isThenable } from "../guards.js";
import type { AsyncSource, Source } from "../types.js";
import { ByteDecoder, concatBytes } from "./byteDecoder.js";

/**
 * A piece of text, as a string or as bytes.
 *
 * @example
 * ```ts
 * const chunks: Chunk[] = ["h", Uint8Array.of(105)];
 * reduce.toText(chunks); // => "hi"
 * ```
 */
export type Chunk = string | Uint8Array | ArrayBuffer;

export interface TextOptions {
  /**
   * The encoding of bytes that have no byte-order mark: any name that `TextDecoder` accepts.
   * Default: UTF-8.
   */
  encoding?: string | undefined;
}

const MARKS: [encoding: string, bytes: number[]][] = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

/** A whole string or array of bytes is one chunk, and not a source of letters or of numbers. */
export function asChunks(chunks: unknown): Source {
  return typeof chunks === "string" || isBytes(chunks) ? [chunks] : (chunks as Source);
}

export function asChunksAsync(chunks: unknown): AsyncSource {
  const isPromised = isThenable(chunks) && !isAsyncIterable(chunks);
  return isPromised ? Promise.resolve(chunks).then(asChunks) : asChunks(chunks);
}

/** Turns chunks into text that does not depend on where they are cut. */
export class ChunkDecoder {
  /** Set once bytes were not valid. The text before them has been yielded. */
  hasFailed = false;
  private encoding: string;
  private decoder: ByteDecoder | undefined = undefined;
  /** The first bytes, for as long as they may be a byte-order mark. */
  private head: Uint8Array = new Uint8Array();
  private isAtStart = true;

  constructor(
    private readonly operation: string,
    options: TextOptions,
  ) {
    checkObject(operation, "options", options);
    const { encoding = "utf-8" } = options;
    checkString(operation, "encoding", encoding);
    try {
      this.encoding = new TextDecoder(encoding).encoding;
    } catch {
      // Text needs no decoder, so a host that has none fails only when bytes come.
      this.encoding = encoding;
      if (hasTextDecoder())
        throw invalid(operation, "encoding", "a label that TextDecoder knows", encoding);
    }
  }

  decode(chunk: unknown): string {
    if (typeof chunk === "string") {
      const rest = chunk && this.flush();
      return this.hasFailed ? rest : rest + this.withoutMark(chunk);
    }
    if (!isBytes(chunk)) throw invalid(this.operation, "chunk", "text or bytes", chunk);
    const bytes = ArrayBuffer.isView(chunk) ? chunk : new Uint8Array(chunk);
    if (this.decoder || !this.isAtStart) return this.decodeBytes(bytes, false);

    const head = concatBytes(this.head, bytes);
    const mark = MARKS.find(([, mark]) =>
      mark.every((byte, at) => at >= head.length || head[at] === byte),
    );
    const isUnsure = mark && head.length < mark[1].length;
    this.head = isUnsure ? Uint8Array.from(head) : new Uint8Array();
    if (isUnsure) return "";
    if (mark) this.encoding = mark[0];
    return this.decodeBytes(head, false);
  }

  /** The text of the bytes that are held back, which must now be whole characters. */
  flush(): string {
    const { head } = this;
    if (!this.decoder && head.length === 0) return "";
    this.head = new Uint8Array();
    const text = this.decodeBytes(head, true);
    this.decoder = undefined;
    return text;
  }

  /** Gives `text` back, for a caller that has no use for it after a failure. */
  checked(text: string): string {
    if (this.hasFailed) throw this.errorFor("other bytes");
    return text;
  }

  errorFor(found: string): InvalidArgumentError {
    const cure = 'If they are text, name its encoding, as in { encoding: "windows-1252" }';
    return new InvalidArgumentError(
      `${this.operation}: chunks must be valid ${this.encoding}, got ${found}. ${cure}`,
    );
  }

  private decodeBytes(bytes: Uint8Array, isLast: boolean): string {
    const decoder = (this.decoder ??= this.makeDecoder());
    const text = decoder.decode(bytes, isLast);
    this.hasFailed = decoder.hasFailed;
    return this.withoutMark(text);
  }

  private makeDecoder(): ByteDecoder {
    try {
      return new ByteDecoder(this.encoding);
    } catch (cause) {
      const cure = "Pass text, or define globalThis.TextDecoder";
      const message = `${this.operation}: this host lacks a TextDecoder for ${this.encoding} bytes. ${cure}`;
      throw new Error(message, { cause });
    }
  }

  private withoutMark(text: string): string {
    if (!this.isAtStart || text === "") return text;
    this.isAtStart = false;
    return text.startsWith("\uFEFF") ? text.slice(1) : text;
  }
}

function hasTextDecoder(): boolean {
  try {
    new TextDecoder();
    return true;
  } catch {
    return false;
  }
}

function isBytes(value: unknown): value is Uint8Array | ArrayBuffer {
  return hasTag(value, "Uint8Array") || hasTag(value, "ArrayBuffer");
}
