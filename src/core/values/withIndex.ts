/** For one run: hands `callback` the index of each item as well. */
export function withIndex<T, R>(callback: (item: T, index: number) => R): (item: T) => R {
  let index = 0;
  return (item) => callback(item, index++);
}
