import { isEnd, type End } from "../markers.js";
import { ArrayCursor } from "./sources.js";

/** Reads an array that nobody else has, and lets go of each item as it yields it. */
export class DrainingCursor<T> extends ArrayCursor<T> {
  override pull(): T | End {
    const item = super.pull();
    if (!isEnd(item)) clearSlot(this.items as T[], this.index - 1);
    return item;
  }
}

/** Lets go of an item. A number stays, as clearing it would make the engine box all the others. */
export function clearSlot(items: unknown[], index: number): void {
  if (typeof items[index] !== "number") items[index] = undefined;
}

/** Empties `map` into a cursor over its entries. */
export function drainEntries<K, V>(map: Map<K, V>): Generator<[K, V], void> {
  const entries = [...map];
  map.clear();
  return new DrainingCursor(entries);
}
