/** V8 makes `new Array(length)` a slow hash table past 2²⁵ items, but not what `concat` returns. */
const BLOCK = 2 ** 22;

/** An array of `length` holes, which is quick to fill at any length. */
export function preallocate<T>(length: number): T[] {
  if (length <= 8 * BLOCK) return new Array<T>(length);
  const blocks = new Array<T[]>(Math.floor(length / BLOCK)).fill(new Array<T>(BLOCK));
  return new Array<T>(length % BLOCK).concat(...blocks);
}
