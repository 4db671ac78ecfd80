interface Decoder {
  decode(bytes?: Uint8Array, options?: { stream: boolean }): string;
}

/** Bounds the bytes that are gone over one by one after a failure. */
const SLICE_SIZE = 2 ** 16;

/** Decodes bytes in one encoding. At bytes that are not valid, it gives the text before them. */
export class ByteDecoder {
  hasFailed = false;
  private readonly strict: Decoder;
  /** Finds where `strict` has failed, which does not say. In UTF-8 it is lenient; else it lags. */
  private readonly spare: Decoder;
  /** The start of a UTF-8 character whose end has yet to come. */
  private tail: Uint8Array = new Uint8Array();

  constructor(private readonly encoding: string) {
    this.strict = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
    this.spare = new TextDecoder(encoding, { fatal: encoding !== "utf-8", ignoreBOM: true });
  }

  decode(bytes: Uint8Array, isLast: boolean): string {
    if (this.encoding === "utf-8") {
      // Node decodes whole characters faster than it does a stream.
      const whole = this.wholeCharacters(bytes, isLast);
      return this.attempt(this.strict, whole, false) ?? this.validStart(whole);
    }
    let text = "";
    for (let start = 0; start < bytes.length; start += SLICE_SIZE) {
      const slice = bytes.subarray(start, start + SLICE_SIZE);
      // Node 20 gets windows-1252 right only as a stream.
      const more = this.attempt(this.strict, slice, true);
      if (more === undefined) return text + this.byteByByte(slice);
      this.spare.decode(slice, { stream: true });
      text += more;
    }
    return isLast ? text + (this.attempt(this.strict, undefined, false) ?? "") : text;
  }

  /** Nothing, if the bytes are not valid. */
  private attempt(
    decoder: Decoder,
    bytes: Uint8Array | undefined,
    stream: boolean,
  ): string | undefined {
    try {
      return decoder.decode(bytes, { stream });
    } catch (error) {
      if ((error as Error).name !== "TypeError") throw error;
      this.hasFailed = true;
      return undefined;
    }
  }

  private byteByByte(bytes: Uint8Array): string {
    let text = "";
    for (let at = 0; at < bytes.length; at++) {
      const more = this.attempt(this.spare, bytes.subarray(at, at + 1), true);
      if (more === undefined) break;
      text += more;
    }
    return text;
  }

  /** The text up to the first U+FFFD that stands for bad bytes, and is not itself in the input. */
  private validStart(bytes: Uint8Array): string {
    const text = this.spare.decode(bytes);
    let [end, offset] = [0, 0];
    for (const character of text) {
      if (character === "\uFFFD" && !isReplacementCharacter(bytes, offset)) break;
      end += character.length;
      offset += Math.max(1, leadingOnes(bytes[offset]!));
    }
    return text.slice(0, end);
  }

  private wholeCharacters(chunk: Uint8Array, isLast: boolean): Uint8Array {
    const bytes = concatBytes(this.tail, chunk);
    const end = isLast ? bytes.length : startOfUnfinished(bytes);
    // A copy, as the source may fill its chunk anew.
    this.tail = Uint8Array.from(bytes.subarray(end));
    return bytes.subarray(0, end);
  }
}

export function concatBytes(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

function startOfUnfinished(bytes: Uint8Array): number {
  for (let at = bytes.length - 1; at >= 0 && at >= bytes.length - 3; at--) {
    const size = leadingOnes(bytes[at]!);
    if (size !== 1) return at + size > bytes.length ? at : bytes.length;
  }
  return bytes.length;
}

/** In UTF-8: none for ASCII, a longer character's size for its first byte, and one for its others. */
function leadingOnes(byte: number): number {
  return Math.clz32(~(byte << 24));
}

function isReplacementCharacter(bytes: Uint8Array, at: number): boolean {
  return bytes[at] === 0xef && bytes[at + 1] === 0xbf && bytes[at + 2] === 0xbd;
}
