// The hash table behind ValueMap and ValueSet, at sizes where it grows and its buckets are shared.
import { hashOf } from "../../../src/core/values/hash.js";
import { ValueMap, ValueSet } from "../../../src/index.js";

const places = [...Array(300).keys()];
const symbols = places.map(() => Symbol());

/** Each makes a new key that equals only those made for the same place. Pairs are kept apart. */
const KEYS = {
  pairs: (at) => [at % 17, Math.floor(at / 17)],
  records: (at) => ({ id: at, tags: [String(at)] }),
  "pairs that collide by their first member": (at) => [symbols[at], 0],
  "pairs that collide by their second member": (at) => [0, symbols[at]],
  "triples that collide": (at) => [0, 0, symbols[at]],
};

test("symbols without a description collide, as the tests below need", () => {
  expect(hashOf([symbols[0], 0])).toBe(hashOf([symbols[1], 0]));
});

describe.each(Object.entries(KEYS))("with %s as keys", (_, keyAt) => {
  const filled = () => new ValueMap(places.map((at) => [keyAt(at), at]));
  const lookUpAll = (map) => places.map((at) => map.get(keyAt(at)));
  const only = (isKept) => places.map((at) => (isKept(at) ? at : undefined));

  test("a map finds every key after it has grown", () => {
    const map = filled();
    expect([map.size, lookUpAll(map)]).toEqual([places.length, places]);
  });

  test("a removal takes no other key with it, and the key can come back as a new one", () => {
    const map = filled();
    const removed = places.filter((at) => at % 3 !== 1);
    expect(removed.filter((at) => !map.delete(keyAt(at)) || map.delete(keyAt(at)))).toEqual([]);
    expect(lookUpAll(map)).toEqual(only((at) => at % 3 === 1));
    const returning = removed.map(keyAt);
    for (const [index, key] of returning.entries()) map.set(key, removed[index]);
    expect(lookUpAll(map)).toEqual(places);
    const kept = [...map.keys()].slice(-returning.length);
    expect(kept.findIndex((key, index) => key !== returning[index])).toBe(-1);
  });

  test("a copy and its original change apart", () => {
    const original = filled();
    const copy = new ValueMap(original);
    for (const at of places) (at % 2 ? original : copy).delete(keyAt(at));
    expect(lookUpAll(original)).toEqual(only((at) => at % 2 === 0));
    expect(lookUpAll(copy)).toEqual(only((at) => at % 2 === 1));
  });

  test("after clear, a set keeps the new keys and not the old", () => {
    const items = new ValueSet(places.map(keyAt));
    items.clear();
    const keys = places.map(keyAt);
    for (const key of [...keys, ...places.map(keyAt)]) items.add(key);
    expect([...items].map((item) => keys.indexOf(item))).toEqual(places);
  });
});
