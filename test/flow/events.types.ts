import { expectTypeOf } from "expect-type";
import { AsyncStream, byValue, flow } from "../../src/index.js";

type Items<T> = AsyncGenerator<T, void>;

declare const numbers: AsyncIterable<number>;
declare const signal: AbortSignal;
declare const button: HTMLButtonElement;
declare const socket: WebSocket;
declare const emitter: Record<"on" | "off", (type: string, listener: () => void) => void>;
const stream = AsyncStream.of(numbers);
const two = { concurrency: 2 };

expectTypeOf(flow.fromEvent(button, "keydown")).toEqualTypeOf<Items<KeyboardEvent>>();
expectTypeOf(flow.fromEvent(button, "touchstart")).toEqualTypeOf<Items<TouchEvent>>();
expectTypeOf(flow.fromEvent(button, "focusin")).toEqualTypeOf<Items<FocusEvent>>();
expectTypeOf(flow.fromEvent(button, "compositionend")).toEqualTypeOf<Items<CompositionEvent>>();
expectTypeOf(flow.fromEvent(button, "custom")).toEqualTypeOf<Items<Event>>();
expectTypeOf(flow.fromEvent(window, "resize")).toEqualTypeOf<Items<UIEvent>>();
expectTypeOf(flow.fromEvent(window, "error")).toEqualTypeOf<Items<Event>>();
expectTypeOf(flow.fromEvent(socket, "close", { signal })).toEqualTypeOf<Items<CloseEvent>>();
expectTypeOf(flow.fromEvent(new EventTarget(), String(1))).toEqualTypeOf<Items<Event>>();
expectTypeOf(flow.fromEvent(button, String(1))).toEqualTypeOf<Items<Event>>();
expectTypeOf(flow.fromEvent<CustomEvent<1>>(button, "one")).toEqualTypeOf<Items<CustomEvent<1>>>();
expectTypeOf(flow.fromEvent(emitter, "line")).toEqualTypeOf<Items<unknown>>();
expectTypeOf(flow.fromEvent<string>(emitter, Symbol())).toEqualTypeOf<Items<string>>();
expectTypeOf(AsyncStream.ofEvent(document, "wheel")).toEqualTypeOf<AsyncStream<WheelEvent>>();
expectTypeOf(AsyncStream.ofEvent<string>(emitter, "line")).toEqualTypeOf<AsyncStream<string>>();
// @ts-expect-error A record has no events.
flow.fromEvent({}, "click");
// @ts-expect-error Events cannot wait.
flow.fromEvent(button, "click", { overflow: "wait" });

expectTypeOf(
  flow.crawl(["/"], async (url, { add }) => (add(`${url}next`), url.length), {
    ...two,
    key: (url) => url.toLowerCase(),
  }),
).toEqualTypeOf<Items<number>>();
expectTypeOf(
  stream.crawl((n, { add }) => (add(n + 1), `${n}`), { ...two, key: byValue() }),
).toEqualTypeOf<AsyncStream<string>>();
// @ts-expect-error An added item has the type of the seeds.
stream.crawl((_, { add }) => add("text"), two);
// `add` takes an item, and must not make the stream invariant.
expectTypeOf(stream).toExtend<AsyncStream<number | string>>();

flow.mapConcurrent(numbers, String, { ...two, serialBy: (n) => n.toFixed() });
flow.tryMapConcurrent(numbers, String, { ...two, serialBy: byValue((n) => [n.toFixed()]) });
void stream.forEachConcurrent(String, { ...two, serialBy: (n) => n.toFixed(), buffer: 9 });
// @ts-expect-error The key gets a number.
stream.mapConcurrent(String, { ...two, serialBy: (text: string) => text });

expectTypeOf(flow.takeUntil(numbers, signal)).toEqualTypeOf<Items<number>>();
expectTypeOf(stream.takeUntil(Promise.resolve("")).debounce(5)).toEqualTypeOf<
  AsyncStream<number>
>();
// @ts-expect-error A predicate is for `takeWhile`.
stream.takeUntil((n: number) => n > 1);
expectTypeOf(
  flow.mapLatest(numbers, (n, { signal }) => fetch(n.toFixed(), { signal })),
).toEqualTypeOf<Items<Response>>();
expectTypeOf(stream.flatMapLatest(async (n) => [n.toFixed()])).toEqualTypeOf<AsyncStream<string>>();
