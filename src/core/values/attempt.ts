/**
 * The outcome of one call in `tryMap`: the item, and the value that the mapper returned or the
 * error that it threw.
 *
 * @example
 * ```ts
 * const attempt: Attempt<string, number> = reduce.toFirst(single.tryMap(["7"], Number));
 * attempt.ok && attempt.value; // => 7
 * ```
 */
export type Attempt<T, R> =
  { ok: true; item: T; value: R } | { ok: false; item: T; error: unknown };

export function attempt<T, R>(item: T, mapper: (item: T) => R): Attempt<T, R> {
  try {
    return { ok: true, item, value: mapper(item) };
  } catch (error) {
    return { ok: false, item, error };
  }
}

export async function attemptAsync<T, R>(
  item: T,
  mapper: (item: T) => R,
): Promise<Attempt<T, Awaited<R>>> {
  try {
    return { ok: true, item, value: await mapper(item) };
  } catch (error) {
    return { ok: false, item, error };
  }
}
