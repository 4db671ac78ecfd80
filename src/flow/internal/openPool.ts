import type { AsyncCursor } from "../../core/engine/async/cursor.js";
import { openAsync } from "../../core/engine/open.js";
import type { AsyncItemOf, AsyncSource } from "../../core/types.js";
import type { ConcurrentCallback, MapConcurrentOptions } from "./options.js";
import { PoolCursor } from "./pool.js";
import { SerialPoolCursor } from "./serialPool.js";

/** Opens `data`, and gives the kind of pool that `options` ask for. */
export function openPool<S extends AsyncSource, R>(
  operation: string,
  data: S,
  callback: ConcurrentCallback<AsyncItemOf<S>, R>,
  options: MapConcurrentOptions<AsyncItemOf<S>>,
): AsyncCursor<Awaited<R>> & Pick<PoolCursor<unknown, R>, "idle"> {
  const input = openAsync(operation, data);
  const { serialBy } = options;
  return serialBy
    ? new SerialPoolCursor(input, callback, serialBy, options)
    : new PoolCursor(input, callback, options);
}
