// The declarations have to compile with the DOM library, with Node's types, and with neither, so
// the host's classes are looked up rather than named.

type Global<Name extends string, Fallback> =
  typeof globalThis extends Record<Name, infer Found> ? Found : Fallback;

export interface PlainSignal {
  readonly aborted: boolean;
  readonly reason: unknown;
  addEventListener(type: "abort", listener: () => void): void;
  removeEventListener(type: "abort", listener: () => void): void;
}

export interface PlainReadable<T> {
  readonly locked: boolean;
  cancel(reason?: unknown): Promise<void>;
  getReader(): {
    read(): Promise<{ done: false; value: T } | { done: true; value?: T | undefined }>;
    cancel(reason?: unknown): Promise<void>;
    releaseLock(): void;
  };
}

/** A stream typed by other declarations than the global ones, such as those of `node:stream/web`. */
export interface ForeignReadable<T> extends AsyncIterable<T> {
  readonly locked: boolean;
  getReader(): unknown;
}

export interface WebWriter<T> {
  readonly closed?: Promise<unknown>;
  write(chunk: T): Promise<void>;
  close(): Promise<void>;
  abort(reason?: unknown): Promise<void>;
  releaseLock(): void;
}

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- Only a value takes type arguments.
declare const HostReadable: Global<"ReadableStream", new <T>() => PlainReadable<T>>;

/** The host's `AbortSignal`. */
export type Signal = Global<"AbortSignal", { prototype: PlainSignal }>["prototype"];

/** The host's `Event`. */
export type HostEvent = Global<"Event", { prototype: { readonly type: string } }>["prototype"];

/** The host's `CompositionEvent`. */
export type HostCompositionEvent = Global<
  "CompositionEvent",
  { prototype: HostEvent }
>["prototype"];

/** The host's `ReadableStream`. */
export type WebReadable<T> = InstanceType<typeof HostReadable<T>>;

/** A `TransformStream`, or any other pair of web streams. */
export interface WebTransform<In, Out> {
  readonly writable: { readonly locked: boolean; getWriter(): WebWriter<In> };
  readonly readable: WebReadable<Out> | ForeignReadable<Out>;
}

/** A Node `Transform` or `Duplex`. Node's types do not say what one takes or gives. */
export interface NodeTransform extends AsyncIterable<unknown> {
  write(chunk: never, callback: (error: Error | null | undefined) => void): unknown;
  end(callback: () => void): unknown;
  destroy(): unknown;
}

/** One of zlib's, which give bytes. */
export interface NodeByteTransform extends NodeTransform {
  readonly bytesWritten: number;
}
