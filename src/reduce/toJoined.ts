import { invalid } from "../core/arguments/checks.js";
import { runFold, runFoldAsync, type Fold } from "../core/engine/async/loop.js";
import type { AsyncSource, Source } from "../core/types.js";

/**
 * Join the items into one string, as `Array.prototype.join` does: `null` and `undefined` are empty.
 *
 * @example
 * ```ts
 * reduce.toJoined([1, null, 3]); // => "1,,3"
 * reduce.toJoined(new Set("abc"), " < "); // => "a < b < c"
 * ```
 */
export function toJoined<S extends Source>(data: S, separator = ","): string {
  return runFold("reduce.toJoined", data, joining(separator));
}

/**
 * Like {@link toJoined}, for async sources.
 *
 * @example
 * ```ts
 * await reduce.toJoinedAsync([Promise.resolve("a"), "b"], "-"); // => "a-b"
 * ```
 */
export function toJoinedAsync<S extends AsyncSource>(data: S, separator = ","): Promise<string> {
  return runFoldAsync("reduce.toJoinedAsync", data, joining(separator));
}

function joining(separator: string): Fold<unknown, string> {
  let text: string | undefined;
  return {
    check(operation) {
      if (typeof separator !== "string")
        throw invalid(operation, "separator", "a string", separator);
    },
    accept(item) {
      text = (text === undefined ? "" : text + separator) + `${(item ?? "") as string}`;
    },
    result: () => text ?? "",
  };
}
