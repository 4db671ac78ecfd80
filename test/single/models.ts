/** Starts a new part at each item for which `startsAnew(part so far, item)` holds. */
export function cutWhere(data, startsAnew) {
  const parts = [];
  for (const item of data) {
    if (parts.length === 0 || startsAnew(parts.at(-1), item)) parts.push([]);
    parts.at(-1).push(item);
  }
  return parts;
}
