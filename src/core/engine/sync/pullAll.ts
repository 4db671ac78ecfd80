import { preallocate } from "../../containers/preallocate.js";
import { isEnd } from "../markers.js";
import type { Cursor } from "./cursor.js";
import { ArrayCursor } from "./sources.js";

// Engines copy a long array into fresh pages each time it grows, so one is gathered in blocks
// that are cheap to allocate, and joined once. The last block grows freely, so `concat` gets few arguments.
const BLOCK_SIZE = 15_000;
const MAX_BLOCKS = 1000;

/** Reads the rest of `input` into a new array. Like `pull()`, it leaves the closing to its caller. */
export function pullAll<T>(input: Cursor<T>): T[] {
  if (!(input instanceof ArrayCursor)) return input.pullAll?.() ?? gather(input);
  return pullUpTo(input as ArrayCursor<T>, Infinity);
}

/** Copies by index. A `slice` would keep holes, and is slower for a few items. */
export function pullUpTo<T>(array: ArrayCursor<T>, count: number): T[] {
  const { items, index } = array;
  const part = preallocate<T>(Math.max(Math.min(count, items.length - index), 0));
  let size = 0;
  for (; size < count && index + size < items.length; size++) part[size] = items[index + size] as T;
  // A getter may have removed items.
  if (size < part.length) part.length = size;
  array.index = index + size;
  if (size < count) array.close();
  return part;
}

function gather<T>(input: Cursor<T>): T[] {
  const blocks: T[][] = [];
  let block: T[] = [];
  let size = 0;
  // Looked up once, as this place sees every kind of cursor.
  const pull = input.pull.bind(input);
  for (let item; !isEnd((item = pull()));) {
    block[size++] = item;
    if (size === BLOCK_SIZE && blocks.length < MAX_BLOCKS) {
      blocks.push(block);
      block = new Array<T>(BLOCK_SIZE);
      size = 0;
    }
  }
  if (blocks.length === 0) return block;
  block.length = size;
  return ([] as T[]).concat(...blocks, block);
}
