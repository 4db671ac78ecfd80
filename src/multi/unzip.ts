import { invalid } from "../core/arguments/checks.js";
import { LengthError } from "../core/arguments/errors.js";
import { readAll, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

/**
 * The columns of rows of type `Row`: an array for each element of the tuple.
 *
 * @example
 * ```ts
 * const columns = multi.unzip([[1, "a"]]); // Columns<[number, string]>
 * columns; // => [[1], ["a"]]
 * ```
 */
export type Columns<Row> = { -readonly [K in keyof Row]: Row[K][] };

/** The `[]` has the compiler read an array literal as a tuple. */
type AnyRow = readonly unknown[] | [];

/**
 * Turn rows into columns: the reverse of {@link zip}.
 *
 * @example
 * ```ts
 * multi.unzip([[1, "a"], [2, "b"]]); // => [[1, 2], ["a", "b"]]
 * multi.unzip([[1, 2], [3]]); // throws LengthError
 * ```
 *
 * Reads and holds all the rows. Each must be an array, and it throws a `LengthError` if their
 * lengths differ. An empty input returns `[]`, although the type promises columns. If that can
 * happen, destructure with defaults: `const [xs = [], ys = []] = unzip(rows)`.
 */
export function unzip<S extends Source<AnyRow>>(rows: S): Columns<ItemOf<S>>;
export function unzip(rows: Source): unknown {
  return withItems("multi.unzip", "rows", rows, (items) => {
    const table = new Table("multi.unzip");
    for (const row of items) table.addRow(row);
    return table.columns;
  });
}

/**
 * Like {@link unzip}, for async sources. Promises within a row are not awaited.
 *
 * @example
 * ```ts
 * await multi.unzipAsync(multi.zipAsync([1, 2], "ab")); // => [[1, 2], ["a", "b"]]
 * ```
 */
export function unzipAsync<S extends AsyncSource<AnyRow>>(
  rows: S,
): Promise<Columns<AsyncItemOf<S>>>;
export async function unzipAsync(rows: AsyncSource): Promise<unknown> {
  const table = new Table("multi.unzipAsync");
  await readAll(openAsync("multi.unzipAsync", rows, "rows"), (row) => table.addRow(row));
  return table.columns;
}

class Table {
  columns: unknown[][] = [];
  private height = 0;

  constructor(private readonly operation: string) {}

  addRow(row: unknown): void {
    const { operation, height } = this;
    if (!Array.isArray(row)) throw invalid(operation, `rows[${height}]`, "an array", row);
    if (this.height++ === 0) this.columns = Array.from(row, () => []);
    const { columns } = this;
    if (row.length !== columns.length) {
      throw new LengthError(
        `${operation}: rows[${height}] has length ${row.length}, but rows[0] has ${columns.length}`,
      );
    }
    for (let index = 0; index < row.length; index++) columns[index]!.push(row[index]);
  }
}
