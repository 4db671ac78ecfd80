// Gathering an endless source would fill the memory and crash the tab, and a worker cannot measure
// its memory. So the ways in which a collection grows get a limit. Reading has none.
const MOST_ITEMS = 5_000_000;

function checkSize(size) {
  if (size <= MOST_ITEMS) return;
  throw new RangeError(
    `The playground gathers at most ${MOST_ITEMS.toLocaleString("en")} items. If the source is ` +
      "endless, take some with limit, as in [...limit(count(), 10)].",
  );
}

/** A long list of rows counts their items. The library gathers long arrays in such blocks. */
const weightOf = (item, index) => (index > 100 && Array.isArray(item) && item.length) || 1;

/** What a spread reads in place of `items`. */
export function bounded(items) {
  if (Array.isArray(items) || typeof items?.[Symbol.iterator] !== "function") return items;
  return (function* () {
    let index = 0;
    let size = 0;
    for (const item of items) {
      size += weightOf(item, index++);
      checkSize(size);
      yield item;
    }
  })();
}

function wrap(owner, name, replace) {
  if (owner[name]) owner[name] = replace(owner[name]);
}

export function limitGrowth() {
  wrap(
    Array.prototype,
    "push",
    (push) =>
      function (...items) {
        checkSize(this.length * weightOf(items[0], this.length));
        return push.apply(this, items);
      },
  );
  for (const [Class, name] of [
    [Set, "add"],
    [Map, "set"],
  ]) {
    wrap(
      Class.prototype,
      name,
      (add) =>
        function (key, value) {
          checkSize(this.size);
          return add.call(this, key, value);
        },
    );
  }
  for (const [owner, name] of [
    [Array, "from"],
    [Object, "fromEntries"],
    [Object, "groupBy"],
    [Map, "groupBy"],
    [Promise, "all"],
  ]) {
    wrap(
      owner,
      name,
      (gather) =>
        function (items, ...rest) {
          return gather.call(this, bounded(items), ...rest);
        },
    );
  }
  wrap(
    globalThis.Iterator?.prototype ?? {},
    "toArray",
    (toArray) =>
      function () {
        return toArray.call(bounded(this));
      },
  );
}
