import { isEnd } from "../markers.js";
import type { Cursor } from "./cursor.js";
import { ArrayCursor } from "./sources.js";

// Engines copy a long array into fresh pages each time it grows, so one is gathered in blocks
// that are cheap to allocate, and joined once. The last block grows freely, to bound the spread.
const BLOCK_SIZE = 15_000;
const MAX_BLOCKS = 1000;

/** Reads the rest of `input` into a new array. Like `pull()`, it leaves the closing to its caller. */
export function pullAll<T>(input: Cursor<T>): T[] {
  const isArray = input instanceof ArrayCursor;
  const items = isArray
    ? (input as ArrayCursor<T>).pullExactly(input.unreadCount)
    : input.pullAll?.();
  return items ?? gather(input);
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
