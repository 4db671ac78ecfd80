import { afterAll, type Step } from "../core/step.js";

/** A step that makes tuples of `length` from all its input. The empty tuple needs none of it. */
export function tuplesOf<T>(
  length: number | undefined,
  check: (operation: string) => void,
  arrange: (items: T[]) => Iterable<T[]>,
): Step<T, T[]> {
  return { ...afterAll(arrange), check, isDone: () => length === 0 };
}

// On arrays as short as tuples, a plain loop is faster than `slice` and `map`.

export function copyFirst<T>(items: readonly T[], length: number): T[] {
  const tuple = new Array<T>(length);
  for (let place = 0; place < length; place++) tuple[place] = items[place] as T;
  return tuple;
}

export function copyAt<T>(items: readonly T[], indices: readonly number[]): T[] {
  const tuple = new Array<T>(indices.length);
  for (let place = 0; place < indices.length; place++) tuple[place] = items[indices[place]!] as T;
  return tuple;
}

export function swap(items: unknown[], a: number, b: number): void {
  const item = items[a];
  items[a] = items[b];
  items[b] = item;
}
