import { openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource } from "../core/types.js";
import { closeWithoutHanging } from "./internal/flowCursor.js";
import type { WebReadable } from "./internal/platform.js";

/**
 * Convert a source to a web `ReadableStream`, which reads an item only when its reader asks for
 * one.
 *
 * @example
 * ```ts
 * const bytes = flow.through(["a", "b"], new TextEncoderStream());
 * await new Response(flow.toReadableStream(bytes)).text(); // => "ab"
 * ```
 *
 * Cancelling the stream closes the source, even during a read. If the pipeline starts from a web
 * stream, that stream gets the reason for the cancellation.
 */
export function toReadableStream<S extends AsyncSource>(data: S): WebReadable<AsyncItemOf<S>> {
  const input = openAsync("flow.toReadableStream", data);
  return new ReadableStream<AsyncItemOf<S>>(
    {
      async pull(controller) {
        const result = await input.next();
        // After a cancel this throws, which the closed stream ignores.
        if (result.done) controller.close();
        else controller.enqueue(result.value);
      },
      cancel: (reason) => closeWithoutHanging([input], reason),
    },
    { highWaterMark: 0 },
  );
}
