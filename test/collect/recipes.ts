import fc from "fast-check";
import { collect } from "../../src/index.js";
import { key, predicate, whole } from "../harness/arbitraries.js";

/** A collector on small numbers, with a naive model of it. */
export interface Recipe {
  name: string;
  collector;
  /** The result for these items. */
  model: (items) => unknown;
  /** Whether it wants no more after these items. */
  isDone: (items) => boolean;
}

const recipe = (name, collector, model, isDone: Recipe["isDone"] = () => false): Recipe => ({
  name,
  collector,
  model,
  isDone,
});

const sumOf = (items) => items.reduce((a, b) => a + b, 0);
const sortedBy = (items, keyOf) => items.toSorted((a, b) => keyOf(a) - keyOf(b));

/** Changes its state in place, and would show any item that it got after it was done. */
const taking = (count) =>
  collect.create({
    init: () => [],
    step: (kept, item) => (kept.push(item), kept),
    done: (kept) => kept.length === count,
    result: (kept) => [...kept],
  });

const leaf = fc.oneof(
  fc.constantFrom(
    recipe("count", collect.count(), (items) => items.length),
    recipe("sum", collect.sum(), sumOf),
    recipe("average", collect.average(), (items) =>
      items.length > 0 ? sumOf(items) / items.length : undefined,
    ),
    recipe(
      "first",
      collect.first(),
      (items) => items[0],
      (items) => items.length > 0,
    ),
    recipe("last", collect.last(), (items) => items.at(-1)),
    recipe("array", collect.array(), (items) => items),
    recipe("set", collect.set(), (items) => new Set(items)),
    recipe("sum of", collect.sum(Math.abs), (items) => sumOf(items.map(Math.abs))),
    recipe(
      "average of",
      collect.average(() => 2n),
      (items) => (items.length > 0 ? 2 : undefined),
    ),
    recipe("median", collect.median(), (items) => {
      const [sorted, middle] = [sortedBy(items, (n) => n), (items.length - 1) / 2];
      return items.length > 0
        ? (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2
        : undefined;
    }),
    recipe("quantiles", collect.quantiles([1], Math.abs), (items) => [
      sortedBy(items.map(Math.abs), (n) => -n)[0],
    ]),
    recipe("largest", collect.largest(2, Math.abs), (items) =>
      sortedBy(items, (n) => -Math.abs(n)).slice(0, 2),
    ),
    recipe("smallest", collect.smallest(2), (items) => sortedBy(items, (n) => n).slice(0, 2)),
    recipe(
      "no smallest",
      collect.smallest(0),
      () => [],
      () => true,
    ),
    recipe("min", collect.min(), (items) => sortedBy(items, (n) => n)[0]),
    recipe("max", collect.max(Math.abs), (items) => sortedBy(items, (n) => -Math.abs(n))[0]),
  ),
  whole(0, 3).map((count) =>
    recipe(
      `taking(${count})`,
      taking(count),
      (items) => items.slice(0, count),
      (items) => items.length >= count,
    ),
  ),
);

const through = (name, collector, change, inner: Recipe) =>
  recipe(
    `${name}(${inner.name})`,
    collector,
    (items) => inner.model(change(items)),
    (items) => inner.isDone(change(items)),
  );

const mapping = ([mapper, inner]) =>
  through("mapping", collect.mapping(mapper, inner.collector), (items) => items.map(mapper), inner);

const filtering = ([matches, inner]) =>
  through(
    "filtering",
    collect.filtering(matches, inner.collector),
    (items) => items.filter(matches),
    inner,
  );

const skip = ([count, inner]) =>
  through("skip", collect.skip(count, inner.collector), (items) => items.slice(count), inner);

function limit([count, inner]) {
  const limited = through(
    "limit",
    collect.limit(count, inner.collector),
    (items) => items.slice(0, count),
    inner,
  );
  return { ...limited, isDone: (items) => items.length >= count || limited.isDone(items) };
}

const andThen = ({ name, collector, model, isDone }) =>
  recipe(
    `andThen(${name})`,
    collect.andThen(collector, (result) => ({ result })),
    (items) => ({ result: model(items) }),
    isDone,
  );

const groupBy = ([keyOf, { name, collector, model }]) =>
  recipe(
    `groupBy(${name})`,
    collect.groupBy(keyOf, collector),
    (items) =>
      new Map(items.map(keyOf).map((k) => [k, model(items.filter((n) => keyOf(n) === k))])),
  );

function all([members, isTuple]) {
  const shape = (values) => (isTuple ? values : { ...values });
  return recipe(
    `all(${members.map(({ name }) => name)})`,
    collect.all(shape(members.map(({ collector }) => collector))),
    (items) => shape(members.map(({ model }) => model(items))),
    (items) => members.every(({ isDone }) => isDone(items)),
  );
}

const around = (inner) =>
  fc.oneof(
    inner,
    inner.map(andThen),
    fc.tuple(whole(0, 3), inner).map(limit),
    fc.tuple(whole(0, 3), inner).map(skip),
    fc.tuple(key, inner).map(mapping),
    fc.tuple(predicate, inner).map(filtering),
    fc.tuple(key, inner).map(groupBy),
    fc.tuple(fc.array(inner, { maxLength: 3 }), fc.boolean()).map(all),
  );

/** Collectors of every kind, nested up to three deep. */
export const recipes: fc.Arbitrary<Recipe> = around(around(around(leaf)));
