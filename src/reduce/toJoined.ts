import { checkString } from "../core/arguments/checks.js";
import { readAll, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import type { AsyncSource, Source } from "../core/types.js";

/**
 * Join the items into one string, as `Array.prototype.join` does: `null` and `undefined` become
 * empty strings. For chunks of bytes, use {@link toText}, which decodes them.
 *
 * @example
 * ```ts
 * reduce.toJoined([1, null, 3]); // => "1,,3"
 * reduce.toJoined(new Set("abc"), " < "); // => "a < b < c"
 * ```
 */
export function toJoined<S extends Source>(data: S, separator = ","): string {
  checkString("reduce.toJoined", "separator", separator);
  return withItems("reduce.toJoined", "data", data, (items) => {
    let text: string | undefined;
    for (const item of items) text = append(text, separator, item);
    return text ?? "";
  });
}

/**
 * Like {@link toJoined}, for async sources.
 *
 * @example
 * ```ts
 * await reduce.toJoinedAsync([Promise.resolve("a"), "b"], "-"); // => "a-b"
 * ```
 */
export async function toJoinedAsync<S extends AsyncSource>(
  data: S,
  separator = ",",
): Promise<string> {
  checkString("reduce.toJoinedAsync", "separator", separator);
  const input = openAsync("reduce.toJoinedAsync", data);
  let text: string | undefined;
  await readAll(input, (item) => (text = append(text, separator, item)));
  return text ?? "";
}

function append(text: string | undefined, separator: string, item: unknown): string {
  return (text === undefined ? "" : text + separator) + `${(item ?? "") as string}`;
}
