interface Decoder {
  decode(bytes?: Uint8Array, options?: { stream: boolean }): string;
}

/** Decodes bytes in one encoding. At bytes that are not valid, it gives the text before them. */
export class ByteDecoder {
  hasFailed = false;
  private readonly strict: Decoder;
  /** Shows where `strict` has failed, which does not say. */
  private readonly lenient: Decoder;
  /** The start of a UTF-8 character whose end has yet to come. */
  private tail: Uint8Array = new Uint8Array();

  constructor(private readonly encoding: string) {
    this.strict = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
    this.lenient = new TextDecoder(encoding, { ignoreBOM: true });
  }

  decode(bytes: Uint8Array, isLast: boolean): string {
    const { strict, lenient } = this;
    let text: string | undefined;
    try {
      if (this.encoding === "utf-8") {
        // Node decodes whole characters faster than it does a stream.
        bytes = this.wholeCharacters(bytes, isLast);
        return strict.decode(bytes);
      }
      // Node 20 gets windows-1252 right only as a stream.
      text = lenient.decode(bytes, { stream: true });
      return strict.decode(bytes, { stream: true }) + (isLast ? strict.decode() : "");
    } catch (error) {
      if ((error as Error).name !== "TypeError") throw error;
      this.hasFailed = true;
      return text?.split("\uFFFD", 1)[0] ?? this.validStart(bytes);
    }
  }

  /** Valid UTF-8 comes back unchanged from decoding and encoding, a genuine U+FFFD too. */
  private validStart(bytes: Uint8Array): string {
    const again = new TextEncoder().encode(this.lenient.decode(bytes));
    const end = again.findIndex((byte, at) => byte !== bytes[at]);
    return this.lenient.decode(bytes.subarray(0, end), { stream: true });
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

/** A character's first byte has as many leading ones as it has bytes, and the others have one. */
function startOfUnfinished(bytes: Uint8Array): number {
  for (let at = bytes.length - 1; at >= 0 && at >= bytes.length - 3; at--) {
    const leadingOnes = Math.clz32(~(bytes[at]! << 24));
    if (leadingOnes !== 1) return at + leadingOnes > bytes.length ? at : bytes.length;
  }
  return bytes.length;
}
