type Comparison = (this: unknown, ...args: unknown[]) => unknown;

/** The members by which a value may know its own order. */
interface Probed {
  readonly constructor?: { readonly compare?: unknown };
  readonly compareTo?: unknown;
  readonly epochNanoseconds?: unknown;
  readonly [Symbol.toStringTag]?: unknown;
}

/** The months that follow these are the shortest and the longest, so XML Schema orders durations from them. */
const DURATION_STARTS = ["1696-09-01", "1697-02-01", "1903-03-01", "1903-07-01"];

/** The key of an object that has no primitive value but a comparison of its own, as Temporal's have. */
export class SelfOrdered {
  private constructor(
    private readonly value: Probed,
    /** What it counts as beside a key that it cannot be compared with. */
    readonly text: string,
    /** The same for values that `compareWith` can take. */
    private readonly family: unknown,
    readonly compareWith: (other: SelfOrdered, options?: object) => unknown,
  ) {}

  /** The key for `value`, which is just `text` if it has no static `compare` and no `compareTo`. */
  static keyFor(object: object, text: string): SelfOrdered | string {
    const value = object as Probed;
    const { constructor: type, compareTo, [Symbol.toStringTag]: tag } = value;
    if (typeof type?.compare === "function") {
      const compare = type.compare as Comparison;
      if (typeof tag !== "string" || !tag.startsWith("Temporal."))
        return new SelfOrdered(value, text, compare, (other) =>
          compare.call(type, value, other.value),
        );
      // A value from another copy of Temporal, native or a polyfill, is understood only as text.
      return new SelfOrdered(value, text, tag, (other, options) =>
        compare.call(
          type,
          value,
          other.value.constructor === type ? other.value : other.text,
          options,
        ),
      );
    }
    if (typeof compareTo !== "function") return text;
    const family = Object.hasOwn(value, "compareTo") ? type : compareTo;
    return new SelfOrdered(value, text, family, (other) => compareTo.call(value, other.value));
  }

  /** -1, 0 or 1, or `NaN` if the two have no comparison in common. */
  compareTo(other: SelfOrdered): number {
    if (this.family !== other.family) return compareExactTimes(this.value, other.value);
    if (this.family === "Temporal.Duration") return compareDurations(this, other);
    return signOf(this.compareWith(other));
  }
}

/** Temporal throws for weeks, months and years. Its error stands if the order depends on the start. */
function compareDurations(a: SelfOrdered, b: SelfOrdered): number {
  try {
    return signOf(a.compareWith(b));
  } catch (error) {
    const signs = DURATION_STARTS.map((relativeTo) => signOf(a.compareWith(b, { relativeTo })));
    if (new Set(signs).size > 1) throw error;
    return signs[0]!;
  }
}

function signOf(order: unknown): number {
  // A boolean comes from a test of equality, which is no order.
  return typeof order === "boolean" ? NaN : Math.sign(Number(order));
}

/** For an `Instant` and a `ZonedDateTime`, which are of two classes but on one time line. */
function compareExactTimes(
  { epochNanoseconds: a }: Probed,
  { epochNanoseconds: b }: Probed,
): number {
  return typeof a === "bigint" && typeof b === "bigint" ? Math.sign(Number(a - b)) : NaN;
}
