// Programs that must compile under `--declaration`, for Node and for a browser, unless `only` names one.
// They compile against each release too, except those of `failsOn`. scripts/releases/types.js runs them.
const ALL = ["0.1.0", "0.2.0", "0.3.0"];

export const programs = [
  {
    title: "an async callback gets the item of a Source or an AsyncSource",
    failsOn: ["0.3.0"],
    code: `
      import { AsyncStream, single, type AsyncSource, type Source } from "iterwise";
      export const a = (s: AsyncSource<number>) => single.mapAsync(s, (x) => x * 2);
      export const b = (s: Source<number>) => single.mapAsync(s, (x) => x * 2);
      export const c = (s: AsyncSource<number>) => AsyncStream.of(s).map((x) => x * 2);
      export const d = (s: Source<number>) => AsyncStream.of([1]).chainWith(s).map((x) => x * 2);`,
  },
  {
    title: "for await over a Source or an async iterable, once narrowed",
    failsOn: ["0.3.0"],
    code: `
      import type { Source } from "iterwise";
      export async function sum(s: Source<number> | AsyncIterable<number>) {
        let total = 0;
        if (Symbol.asyncIterator in s) for await (const x of s) total += x;
        return total;
      }`,
  },
  {
    title: "an AsyncSource is narrowed to its last case",
    failsOn: ["0.3.0"],
    only: "node",
    code: `
      import type { AsyncSource } from "iterwise";
      export async function first(source: AsyncSource<number>): Promise<unknown> {
        const s = await source;
        if (Symbol.asyncIterator in s) return s[Symbol.asyncIterator]().next();
        return Symbol.iterator in s ? s[Symbol.iterator]().next() : s.next();
      }`,
  },
  {
    title: "Stream.of<never>([])",
    failsOn: ["0.1.0", "0.3.0"],
    code: `
      import { AsyncStream, Stream } from "iterwise";
      export const none: Stream<never> = Stream.of<never>([]);
      export const noneAsync: AsyncStream<never> = AsyncStream.of<never>([]);`,
  },
  {
    title: "the rest of a partition of users and errors is users",
    failsOn: ["0.3.0"],
    code: `
      import { transform } from "iterwise";
      interface User { name: string }
      class NotFound extends Error {}
      declare const found: (User | NotFound)[];
      const [, rest] = transform.partition(found, (x): x is NotFound => x instanceof NotFound);
      export const isLeftOut: NotFound extends Extract<(typeof rest)[0], Error> ? false : true = true;`,
  },
  {
    title: "a result of fullJoin is exported",
    failsOn: ALL,
    code: `
      import { multi } from "iterwise";
      export const rows = multi.fullJoin([1], ["1"], (n) => n, Number);`,
  },
  {
    title: "generic wrappers are exported",
    failsOn: ALL,
    code: `
      import { reduce, single, transform, type Source } from "iterwise";
      export const all = <T,>(s: Source<T>) => transform.toArray(s);
      export const grouped = <T, K>(s: T[], key: (x: T) => K) => single.groupBy(s, key);
      export const spread = <T, R>(s: T[], f: (x: T) => R) => single.flatMap(s, f);
      export const sum = <N extends number | bigint>(s: N[]) => reduce.toSum(s);`,
  },
  {
    title: "results are exported by a program that imports only a subpath",
    failsOn: ALL,
    code: `
      import { pairwise, tryMap } from "iterwise/single";
      export const pairs = pairwise([1]);
      export const attempts = tryMap([1], (n) => n);`,
  },
  {
    title: "a response's body is a source",
    failsOn: ["0.1.0", "0.2.0"],
    only: "browser",
    code: `
      import { AsyncStream, type AsyncSource } from "iterwise";
      declare const response: Response;
      export const chunks: Promise<Uint8Array[]> = AsyncStream.of(response.body!).toArray();
      export const source: AsyncSource<Uint8Array> = response.body!;`,
  },
  {
    title: "a stream type that has only getReader is a source",
    failsOn: ["0.1.0", "0.2.0"],
    code: `
      import { reduce } from "iterwise";
      interface Readable { getReader(): ReadableStreamDefaultReader<number> }
      export const count = (s: Readable) => reduce.toCountAsync(s);`,
  },
  {
    title: "generic code passes a source on",
    code: `
      import { single, transform, type AsyncItemOf, type AsyncSource } from "iterwise";
      export const widen = <T,>(s: AsyncSource<T>): AsyncSource => s;
      export const cast = <T,>(s: AsyncSource<T>): AsyncIterable<T> => single.mapAsync(s, (x) => x as T);
      export const all = <T,>(s: AsyncSource<T>): Promise<AsyncItemOf<AsyncSource<T>>[]> =>
        transform.toArrayAsync(s);`,
  },
  {
    title: "generic code reads and writes the groups of toGroups",
    code: `
      import { transform } from "iterwise";
      export function grouped<T>(items: T[], extra: T): Map<T, T[]> {
        const groups = transform.toGroups(items, (x) => x);
        groups.get(extra)?.push(extra);
        return groups;
      }`,
  },
  {
    title: "generic code names the row of zipKeyed",
    code: `
      import { multi, type ItemOf, type Source } from "iterwise";
      export const rows = <R extends Record<keyof R, Source>>(
        record: R,
      ): Iterable<{ [K in keyof R]: ItemOf<R[K]> }> => multi.zipKeyed(record);`,
  },
  {
    title: "finalizeAsync stays generic when it is passed as a value",
    code: `
      import { single } from "iterwise";
      declare function traced<A extends unknown[], R>(f: (...a: A) => R): (...a: A) => R;
      export const items: AsyncGenerator<number, void> = traced(single.finalizeAsync)([1], () => {});`,
  },
  {
    title: "the options of finalizeAsync are named by Parameters",
    failsOn: ["0.1.0", "0.2.0"],
    code: `
      import { single } from "iterwise";
      const options: Parameters<typeof single.finalizeAsync>[2] = { graceMs: 100 };
      export const graceMs = options.graceMs;
      type Options = NonNullable<Parameters<typeof single.finalizeAsync>[2]>;
      export const limits: Record<keyof Options, number> = { graceMs: 1 };
      export const a = (o?: Options) => single.finalizeAsync([1], () => {}, { graceMs: 5, ...o });
      export const b = (o: Partial<Options>) => single.finalizeAsync([1], () => {}, o);`,
  },
  {
    title: "the options of walk are named by Parameters",
    code: `
      import { single } from "iterwise";
      type Options = NonNullable<Parameters<typeof single.walk>[2]>;
      export interface Mine extends Options { maxDepth: number }
      export const labels: Record<NonNullable<Options["order"]>, string> = { depth: "d", breadth: "b" };
      export const a = ({ order = "depth" }: Options) => single.walk(1, (n) => [n], { order });
      export const walk: typeof single.walk = (root, children, o) => single.walk(root, children, o);
      export const b = (o: Partial<Options>) => single.walk(1, (n) => [n], o);
      export const c = (o: Parameters<typeof single.walkAsync<string>>[2]) => single.walk("a", (n) => [n], o);`,
  },
  {
    title: "the options of forEachConcurrent are named by Parameters",
    code: `
      import { AsyncStream, flow } from "iterwise";
      type Options = Parameters<typeof flow.forEachConcurrent>[2];
      export interface Mine extends Options { retries: number }
      type MethodOptions = Parameters<AsyncStream<unknown>["forEachConcurrent"]>[1];
      export class Settings implements MethodOptions { concurrency = 3 }`,
  },
  {
    title: "a record is given to a function of any AsyncSource",
    failsOn: ["0.2.0", "0.3.0"],
    code: `
      import { reduce, type AsyncSource } from "iterwise";
      const count = <T,>(source: AsyncSource<T>) => reduce.toCountAsync(source);
      declare const record: Record<string, number>;
      export const counts = [count({ a: 1 }), count(record)];`,
  },
  {
    title: "settings with a buffer of their own serve as the options of forEachConcurrent",
    code: `
      import { AsyncStream } from "iterwise";
      const job = { concurrency: 2, buffer: new Uint8Array(8) };
      export const done = AsyncStream.of([1]).forEachConcurrent((at) => job.buffer[at], job);`,
  },
  {
    title: "the item of an AsyncSource is inferred from a web stream",
    failsOn: ["0.3.0"],
    only: "node",
    code: `
      import type { AsyncSource } from "iterwise";
      declare function first<T>(source: AsyncSource<T>): Promise<T>;
      declare const stream: ReadableStream<string>;
      export const upper = first(stream).then((text) => text.toUpperCase());`,
  },
  {
    title: "finalizeAsync is the callback of reduce",
    failsOn: ["0.3.0"],
    code: `
      import { single } from "iterwise";
      export const all = (source: AsyncGenerator<number, void>, callbacks: (() => void)[]) =>
        callbacks.reduce(single.finalizeAsync, source);`,
  },
];
