import { expectTypeOf } from "expect-type";
import { flow, transform, type Channel } from "../../src/index.js";

type Click = { kind: "click"; x: number };
type Press = { kind: "press"; key: string };
declare const events: readonly (Click | Press)[];
interface User {
  id: number;
  email?: string;
}
declare const ids: readonly number[];
declare const body: AsyncIterable<Uint8Array<ArrayBuffer>>;
declare const options: { concurrency: number; ordered?: boolean };
declare function load(id: number, init?: { signal?: AbortSignal }): Promise<User | null>;
declare function friendsOf(id: number): Promise<readonly User[]>;

const users = flow.mapConcurrent(ids, load, options);
expectTypeOf(users).toEqualTypeOf<AsyncGenerator<User | null, void>>();
expectTypeOf(flow.flatMapConcurrent(ids, friendsOf, { concurrency: 2 })).toEqualTypeOf<
  AsyncGenerator<User, void>
>();
expectTypeOf(flow.through(body, new TextDecoderStream())).toEqualTypeOf<
  AsyncGenerator<string, void>
>();
expectTypeOf(new TransformStream()).toExtend<Parameters<typeof flow.through>[1]>();
expectTypeOf(flow.toReadableStream(users)).toEqualTypeOf<ReadableStream<User | null>>();
const inbox: Channel<Click | Press> = flow.channel({ capacity: 8 });
await inbox.send({ kind: "click", x: 1 });
expectTypeOf(flow.merge(inbox, events, flow.interval(5))).toEqualTypeOf<
  AsyncGenerator<Click | Press | number, void>
>();
expectTypeOf(
  flow.chunkwiseTimed(flow.abortable(inbox, AbortSignal.timeout(5)), 9, 5),
).toEqualTypeOf<AsyncGenerator<(Click | Press)[], void>>();

export function inParallel<T, R>(items: readonly T[], work: (item: T) => Promise<R>): Promise<R[]> {
  return transform.toArrayAsync(flow.mapConcurrent(items, work, { concurrency: 4 }));
}
export function paced<T>(items: AsyncIterable<T>): AsyncIterable<T> {
  return flow.throttle(flow.buffer(items, 4), { count: 1, intervalMs: 9 });
}
