// Where the platform's types are there, the library takes and gives them without a cast.
import { AsyncStream } from "iterwise";

export const bodies: Promise<string[]> = AsyncStream.of(["/a", "/b"])
  .mapConcurrent((url, { signal }) => fetch(url, { signal }), { concurrency: 2 })
  .map((response) => response.text())
  .abortable(new AbortController().signal)
  .toArray();

export const bytes: ReadableStream<Uint8Array> = AsyncStream.of(["a"])
  .through(new TextEncoderStream())
  .toReadableStream();

export const chunks = (response: Response): Promise<Uint8Array[]> =>
  AsyncStream.of(response.body!).toArray();
