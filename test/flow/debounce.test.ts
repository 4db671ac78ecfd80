import fc from "fast-check";
import { AsyncStream, flow } from "../../src/index.js";
import { runs, whole } from "../harness/arbitraries.js";
import { Probe } from "../harness/probe.js";
import { forScenarios } from "./scenario.js";
import { at, sleep, timeline } from "./timeline.js";

describe("on a fake clock", () => {
  beforeEach(() => jest.useFakeTimers());
  afterEach(() => jest.useRealTimers());

  test("yields after each quiet period, and the last item at the end", async () => {
    expect(await timeline(flow.debounce(at(0, 30, 60, 200, 400, 410), 50))).toEqual([
      [110, 60],
      [250, 200],
      [410, 410],
    ]);
  });

  test("keeps an item that is due for a busy consumer, and times the next from its arrival", async () => {
    expect(await timeline(flow.debounce(at(0, 100, 280, 900), 50), 250)).toEqual([
      [50, 0],
      [300, 100],
      [330, 280],
      [900, 900],
    ]);
  });

  test("gives the held item before the source's error", async () => {
    const probe = new Probe([1, 2], true, { failAt: 2 });
    expect(await timeline(flow.debounce(probe.source, 50))).toEqual([
      [0, 2],
      [0, probe.error],
    ]);
  });

  test("leaves no timer after an early exit", async () => {
    const items = flow.debounce(new Probe([1], true, { stallAt: 1 }).source, 50);
    void items.next();
    await jest.advanceTimersByTimeAsync(1);
    expect(jest.getTimerCount()).toBe(1);
    await items.return();
    expect(jest.getTimerCount()).toBe(0);
  });

  test("agrees with a model on any gaps", () =>
    fc.assert(
      // The gaps are even, so none ties with the period.
      fc.asyncProperty(fc.array(whole(0, 9).map((n) => 2 * n)), async (gaps) => {
        async function* source() {
          for (const [index, gap] of gaps.entries())
            yield gap ? sleep(gap).then(() => index) : index;
        }
        let time = performance.now();
        const expected = gaps.flatMap((gap, index) => {
          time += gap;
          if (index === gaps.length - 1) return [[time, index]];
          return gaps[index + 1] > 9 ? [[time + 9, index]] : [];
        });
        expect(await timeline(flow.debounce(source(), 9))).toEqual(expected);
      }),
      runs(40),
    ));
});

test("lets a timer stop a source that is always ready", async () => {
  const items = AsyncStream.ofCount().debounce(60_000).takeUntil(AbortSignal.timeout(5));
  expect(await items.toArray()).toEqual([]);
});

test("keeps the order and the last item, however the run ends", () =>
  forScenarios({ length: whole(0, 9), ms: whole(0, 7) }, async (scenario, { length, ms }) => {
    const { delivered, probes, signal } = scenario;
    const source = scenario.source([...Array(length).keys()]);
    const error = await scenario.run(flow.abortable(flow.debounce(source, ms), signal));
    expect(delivered).toEqual([...new Set(delivered)].sort());
    if (scenario.ending === "end" || error === probes[0].error)
      expect(delivered.at(-1) ?? -1).toBe(probes[0].reads - 2);
  }));
