import { readUntil } from "../../core/engine/async/loop.js";
import { openAllAsync } from "../../core/engine/async/open.js";
import { isEnd } from "../../core/engine/markers.js";
import { AsyncPickingCursor, PickingCursor } from "../../core/engine/picking.js";
import { withItems } from "../../core/engine/sync/loop.js";
import { openAll } from "../../core/engine/sync/open.js";
import { Turns } from "../../core/engine/turns.js";
import type { AsyncSource, Source } from "../../core/types.js";

/** Holds an item, or an input's end, against the first of its row. That one is held against itself. */
export type Fit = (first: unknown, item: unknown, index: number) => boolean;

/** Reads the inputs row by row, up to the first item that does not `fit`. A lone one is not read. */
export function allRowsFit(operation: string, sources: readonly Source[], fit: Fit): boolean {
  const rows = new Rows(sources.length, fit);
  const input = new PickingCursor(openAll(operation, sources), rows.pick);
  return withItems(operation, "inputs", input, (items) => {
    for (const item of items) if (!rows.admit(item)) return false;
    return true;
  });
}

export async function allRowsFitAsync(
  operation: string,
  sources: readonly AsyncSource[],
  fit: Fit,
): Promise<boolean> {
  const rows = new Rows(sources.length, fit);
  const input = new AsyncPickingCursor(openAllAsync(operation, sources), rows.pick);
  return isEnd(await readUntil(input, (item) => !rows.admit(item)));
}

class Rows extends Turns {
  private first: unknown = undefined;

  constructor(
    inputCount: number,
    private readonly fit: Fit,
  ) {
    super(inputCount < 2 ? 0 : inputCount);
  }

  admit(item: unknown): boolean {
    const index = this.pass(item);
    if (index === 0) this.first = item;
    return this.fit(this.first, item, index);
  }
}
