import type { AsyncSource, MaybePromise, Source } from "../../core/types.js";

/**
 * A function that `pipe` takes. Its `this` fits any function but one such as `toArray`, which makes
 * a step and should have been called. The compiler's error then shows the text.
 */
export type PipeStep<Input, Output> = (
  this: "Call the step, as in toArray()",
  data: Input,
) => Output;

/**
 * The `this` of a call, as in `toArray()` or `steps.toArray()`, but not that of a `PipeStep`.
 * Without `null`, the compiler's error would show the text there as just `string`.
 */
export type Called = void | object | null;

/** Rules a signature out unless the place of the call, such as a `pipe`, gives the data's type `S`. */
export type InPipe<S> = S extends unknown ? Called : never;

/** The data for a step whose callback takes `Item`. */
export type StepSource<Item> = Source<Item> | RecordWith<Item>;

/** The data for an async step whose callback takes `Item`. */
export type AsyncStepSource<Item> = AsyncSource<Item> | MaybePromise<RecordWith<Item>>;

/** A record whose entries fit `Entry`. */
type RecordWith<Entry> = Entry extends readonly [infer Key, infer Value]
  ? string extends Key
    ? Readonly<Record<string, Value>>
    : never
  : never;
