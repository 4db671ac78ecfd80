import { Temporal } from "@js-temporal/polyfill";
import { buildSync } from "esbuild";
import fc from "fast-check";
import { AsyncStream, collect, compare, multi, single, Stream } from "../../../src/index.js";
import { runs, whole } from "../../harness/arbitraries.js";

/** A second implementation, which comes only as ES modules. */
const Other = (() => {
  const options = { bundle: true, write: false, format: "iife", globalName: "polyfill" } as const;
  const { outputFiles } = buildSync({ ...options, entryPoints: ["temporal-polyfill"] });
  return new Function(`${outputFiles[0].text}; return polyfill.Temporal;`)();
})();

const ZONES = ["Asia/Tokyo", "UTC", "America/Los_Angeles"];
const either = (n) => (n % 2 ? Temporal : Other);
const instant = (ms, { Instant } = Temporal) => Instant.fromEpochMilliseconds(ms);
const zoned = (n, from?) => instant(n * 3_600_000, from).toZonedDateTimeISO(ZONES[n % 3]);

const refuse = () => {
  throw new TypeError("no primitive value");
};

class Version {
  constructor(readonly n) {}
  valueOf = refuse;
  toString = () => `v${this.n}`;
}

class WithMethod extends Version {
  compareTo(other) {
    return this.n - other.n;
  }
}

class WithStatic extends Version {
  static compare = (a, b) => BigInt(a.n - b.n);
}

class Inheriting extends WithStatic {}

/** Each makes values that rise with `n`, and whose texts do not. */
const KEYS = {
  instants: (n) => instant(n * 125),
  "instants of the other polyfill": (n) => instant(n * 125, Other),
  "nanoseconds apart": (n) => Temporal.Instant.fromEpochNanoseconds(10n ** 18n + BigInt(n)),
  durations: (n) => Temporal.Duration.from({ seconds: n * 45 }).round({ largestUnit: "hour" }),
  "durations of both polyfills": (n) => either(n).Duration.from({ minutes: n }),
  "months and years": (n) => either(n).Duration.from({ years: (n / 12) | 0, months: n % 12 }),
  "weeks and days": (n) => Temporal.Duration.from(n % 7 ? { days: n } : { weeks: n / 7 }),
  "times in different zones": (n) => zoned(n, either(n)),
  "instants and zoned times": (n) => (n % 2 ? zoned(n) : zoned(n).toInstant()),
  "dates before the year 0": (n) => new (either(n).PlainDate)(n - 10, 1, 1),
  "months after the year 9999": (n) => new Temporal.PlainYearMonth(9990 + n, 1),
  "instants in tuples": (n) => ["a", [instant(n * 125)]],
  "a compareTo method": (n) => new WithMethod(n),
  "a compareTo of each object": (n) => ({ n, valueOf: refuse, compareTo: (other) => n - other.n }),
  "a static compare": (n) => new (n % 2 ? WithStatic : Inheriting)(n),
};

describe.each([Stream, AsyncStream])("%p", (Facade) => {
  test.each(Object.entries(KEYS))("orders %s in every operation", (_, keyOf) =>
    fc.assert(
      fc.asyncProperty(fc.array(whole(0, 20), { minLength: 1 }), async (numbers) => {
        const rising = numbers.toSorted((a, b) => a - b);
        const falling = rising.toReversed();
        const stream = Facade.of(numbers);
        const numberOf = new Map(numbers.map((n) => [keyOf(n), n]));
        const sorted = await Facade.of([...numberOf.keys()])
          .sort()
          .toArray();
        expect(sorted.map((key) => numberOf.get(key))).toEqual(rising);
        expect(await stream.sortBy({ by: keyOf, descending: true }).toArray()).toEqual(falling);
        expect(await stream.toMinMax(keyOf)).toEqual([rising[0], falling[0]]);
        expect(await stream.collect(collect.max(keyOf))).toBe(falling[0]);
        expect(await stream.toSmallest(3, keyOf)).toEqual(rising.slice(0, 3));
        expect(await stream.toLargest(3, keyOf)).toEqual(falling.slice(0, 3));
        expect(await stream.map(keyOf).isSorted()).toBe(`${numbers}` === `${rising}`);
        expect(await Facade.of(falling).map(keyOf).isReversed()).toBe(true);
        const parts = [0, 1].map((rest) => rising.filter((n) => n % 2 === rest));
        expect([...multi.mergeSortedBy(parts, keyOf)]).toEqual(rising);
      }),
      runs(12),
    ),
  );
});

test("one time is a tie in any zone, and missing values go last", () => {
  const [tokyo, utc] = ZONES.map((zone) => instant(0).toZonedDateTimeISO(zone));
  expect([compare(tokyo, utc), compare(utc, instant(0)), compare(null, utc)]).toEqual([0, 0, 1]);
});

test("durations throw only if their order depends on the calendar", () => {
  const against = (text) => compare(Temporal.Duration.from("P1M"), Temporal.Duration.from(text));
  expect([against("P27D"), against("P32D")]).toEqual([1, -1]);
  for (const text of ["P28D", "P30D", "P31D"]) expect(() => against(text)).toThrow(RangeError);
});

test("values with no comparison in common go by their text", () => {
  const days = [
    "2026-01-01",
    Temporal.PlainDate.from("2026-01-02"),
    Temporal.PlainDateTime.from("2026-01-02T12:00"),
    "2026-01-03",
  ];
  expect([...single.sort(days.toReversed())].map(String)).toEqual(days.map(String));
  expect(compare(new Temporal.PlainMonthDay(2, 1), new Temporal.PlainMonthDay(10, 1))).toBe(-1);
  const testsEquality = (n) => Object.assign(new Version(n), { compareTo: () => false });
  expect(compare(testsEquality(1), testsEquality(2))).toBe(-1);
});

test("beside numbers, a value whose text spells a number is that number", () => {
  const ten = Object.assign(new WithMethod(10), { toString: () => "10" });
  expect([...single.sort([11, ten, 9])]).toEqual([9, ten, 11]);
});
