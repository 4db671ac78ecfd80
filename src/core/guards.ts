type Probed = Partial<Record<PropertyKey, unknown>> | null | undefined;

export function isObject(value: unknown): value is object {
  return (typeof value === "object" && value !== null) || typeof value === "function";
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return Array.isArray(value) || typeof (value as Probed)?.[Symbol.iterator] === "function";
}

export function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return typeof (value as Probed)?.[Symbol.asyncIterator] === "function";
}

/** Sync and async iterators look alike until they are read. */
export function isIterator(value: unknown): value is Iterator<unknown> {
  return typeof (value as Probed)?.next === "function";
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof (value as Probed)?.then === "function";
}

/** An object literal from any realm, or an object without a prototype. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Whether `value` is the built-in of that name, from any realm, unlike `instanceof`. */
export function hasTag(value: unknown, tag: string): boolean {
  return Object.prototype.toString.call(value) === `[object ${tag}]`;
}

/** Iterable or iterator, and not an async one: what a function can read an item's members from. */
export function isSequence(value: unknown): value is Iterable<unknown> | Iterator<unknown> {
  return isIterable(value) || (isIterator(value) && !isAsyncIterable(value));
}

/** Iterable or iterator, sync or async: what an async version can read an item's members from. */
export function isAsyncSequence(
  value: unknown,
): value is Iterable<unknown> | Iterator<unknown> | AsyncIterable<unknown> {
  return isIterable(value) || isAsyncIterable(value) || isIterator(value) || isLegacyStream(value);
}

/** An array or a typed array. */
export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

/** A missing value. */
export function isMissing(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}

/** A function that was declared `async`. One that merely returns a promise cannot be told. */
export function isAsyncFunction(value: unknown): boolean {
  const tag = (value as Probed)?.[Symbol.toStringTag];
  return tag === "AsyncFunction" || tag === "AsyncGeneratorFunction";
}

export function hasMethods(value: unknown, ...names: string[]): boolean {
  return names.every((name) => typeof (value as Probed)?.[name] === "function");
}

/** An array that iterates as arrays do, so that reading it by index is the same. */
export function isPlainArray(source: unknown): source is readonly unknown[] {
  return Array.isArray(source) && source[Symbol.iterator] === Array.prototype[Symbol.iterator];
}

/** An array or a typed array that can be read by index, as the loops that only add or compare do. */
export function isPlainList(source: unknown): source is ArrayLike<unknown> {
  // Not an empty typed array: it may be detached, and must then reach its iterator, which throws.
  return (
    isPlainArray(source) ||
    (isList(source) &&
      (source as Uint8Array)[Symbol.iterator] === Uint8Array.prototype[Symbol.iterator] &&
      source.length > 0)
  );
}

/** A readable stream from before async iterators, such as one of readable-stream 2 or `through`. */
export function isLegacyStream(value: unknown): boolean {
  return (
    typeof (value as Probed)?.pipe === "function" &&
    hasMethods(value, "destroy", "on", "pause", "resume") &&
    !(isAsyncIterable(value) || isIterable(value) || isRecord(value) || isThenable(value))
  );
}
