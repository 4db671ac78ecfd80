import { checkFunction, checkOptionalFunction } from "../../core/arguments/checks.js";
import { readAll } from "../../core/engine/loop.js";
import { openAsync } from "../../core/engine/open.js";
import type { AsyncItemOf, AsyncSource, Callback } from "../../core/types.js";

/** Checks the callbacks, and hands `store` the key and the value of each item, both awaited. */
export function readEntries<S extends AsyncSource, K, V>(
  operation: string,
  data: S,
  key: (item: AsyncItemOf<S>) => K,
  value: Callback<AsyncItemOf<S>, V> | undefined,
  store: (key: Awaited<K>, value: V) => unknown,
): Promise<void> {
  checkFunction(operation, "key", key);
  checkOptionalFunction(operation, "value", value);
  const input = openAsync(operation, data);
  if (!value)
    return readAll(input, (item, itemKey) => store(itemKey as Awaited<K>, item as V), key);
  return readAll(
    input,
    () => {},
    async (item) => void store(await key(item), await value(item)),
  );
}
