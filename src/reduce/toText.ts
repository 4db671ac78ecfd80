import { readAll, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import type { AsyncSource, MaybePromise, Source } from "../core/types.js";
import {
  asChunks,
  asChunksAsync,
  ChunkDecoder,
  type Chunk,
  type TextOptions,
} from "../core/values/text.js";

/**
 * Join chunks of text or bytes into one string. Bytes are decoded as in `single.lines`, and line
 * endings are left unchanged. You can also pass one whole string or `Uint8Array`.
 *
 * @example
 * ```ts
 * reduce.toText([Uint8Array.of(0xc3), Uint8Array.of(0xa9), "!"]); // => "é!"
 * reduce.toText(Uint8Array.of(0xe9), { encoding: "latin1" }); // => "é"
 * ```
 */
export function toText(chunks: Source<Chunk> | Chunk, options: TextOptions = {}): string {
  const decoder = new ChunkDecoder("reduce.toText", options);
  return withItems("reduce.toText", "chunks", asChunks(chunks), (items) => {
    let text = "";
    for (const chunk of items) text += decoder.checked(decoder.decode(chunk));
    return text + decoder.checked(decoder.flush());
  });
}

/**
 * Like {@link toText}, for a file stream, a response's body or any other async source.
 *
 * @example
 * ```ts
 * await reduce.toTextAsync(new Response("hi").body!); // => "hi"
 * ```
 */
export async function toTextAsync(
  chunks: AsyncSource<Chunk> | MaybePromise<Chunk>,
  options: TextOptions = {},
): Promise<string> {
  const decoder = new ChunkDecoder("reduce.toTextAsync", options);
  const input = openAsync("reduce.toTextAsync", asChunksAsync(chunks), "chunks");
  let text = "";
  await readAll(input, (chunk) => (text += decoder.checked(decoder.decode(chunk))));
  return text + decoder.checked(decoder.flush());
}
