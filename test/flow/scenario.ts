import { getEventListeners } from "node:events";
import { runInThisContext } from "node:vm";
import fc from "fast-check";
import { runs, whole } from "../harness/arbitraries.js";
import { deferred, nextTurn, Probe } from "../harness/probe.js";

/** Jest gives tests a copy of `process`, which hears no events. */
const realProcess = runInThisContext("process");

const plans = fc.record({
  trouble: fc.constantFrom("none", "source", "callback", "abort", "exit", "stall"),
  /** Which source or call the trouble strikes, and after how many items or steps. */
  victim: whole(0, 3),
  at: whole(0, 6),
  choices: fc.array(whole(0, 11), { minLength: 5, maxLength: 30 }),
});

/** One run in which every read, call and consumer step finishes in an order that the plan picks. */
class Scenario {
  readonly probes: Probe[] = [];
  readonly delivered = [];
  /** The errors that may end the run. */
  readonly errors = [];
  readonly faults: string[] = [];
  readonly controller = new AbortController();
  ending: "end" | "error" | "exit";
  /** Checked after every step. */
  invariant = () => {};
  private readonly gates = [];
  private choicesMade = 0;

  constructor(readonly plan) {}

  get signal() {
    return this.controller.signal;
  }

  readonly pause = () => {
    const gate = deferred();
    if (this.choose(3) === 0) gate.resolve();
    else this.gates.push(gate);
    return gate.promise;
  };

  source(items) {
    const { trouble, victim, at } = this.plan;
    const point = victim % 2 === this.probes.length ? Math.min(at, items.length) : undefined;
    const probe = new Probe(items, true, {
      pause: this.pause,
      failAt: trouble === "source" ? point : undefined,
      stallAt: trouble === "stall" ? point : undefined,
    });
    this.probes.push(probe);
    this.errors.push(probe.error);
    return probe.source;
  }

  /** The work of a callback on item `index`, which also rejects if it has been abandoned. */
  async work(index, signal) {
    await this.pause();
    signal.throwIfAborted();
    const { trouble, at, victim } = this.plan;
    if (trouble !== "callback" || (index !== at && index !== at + victim)) return;
    this.errors.push(new Error(`call ${index} failed`));
    throw this.errors.at(-1);
  }

  /** Reads `results` to whatever ending the plan has, and checks what every ending must leave. */
  async run(results) {
    const { trouble, at, victim } = this.plan;
    let error;
    void this.consume(results).catch((thrown) => ([this.ending, error] = ["error", thrown]));
    for (let step = 0; !this.ending || this.gates.length > 0; step++) {
      if (step === 1000) throw new Error("The run hangs");
      const isStuck = trouble === "stall" && this.gates.length + jest.getTimerCount() === 0;
      const aborts = !this.ending && (isStuck || (trouble === "abort" && step === at * victim));
      if (aborts) this.controller.abort(this.errors[this.errors.push(new Error("aborted")) - 1]);
      else if (this.choose(4) === 0) jest.advanceTimersByTime(3);
      else this.gates.splice(this.choose(this.gates.length), 1)[0]?.resolve();
      if (this.gates.length === 0) jest.advanceTimersByTime(3);
      await nextTurn();
      this.invariant();
    }
    if (this.ending === "error") expect(this.errors).toContain(error);
    if (trouble === "none") expect(this.ending).toBe("end");
    if (this.ending === "end")
      expect(this.probes.filter(({ state }) => state !== "ended")).toEqual([]);
    expect([...this.faults, ...this.probes.flatMap((probe) => probe.faults)]).toEqual([]);
    expect(jest.getTimerCount()).toBe(0);
    expect(getEventListeners(this.signal, "abort")).toEqual([]);
    return error;
  }

  private async consume(results) {
    let ending: Scenario["ending"] = "end";
    for await (const item of results) {
      this.delivered.push(item);
      await this.pause();
      if (this.plan.trouble === "exit" && this.delivered.length > this.plan.at) {
        ending = "exit";
        break;
      }
    }
    this.ending = ending;
  }

  private choose(count) {
    const { choices } = this.plan;
    const round = Math.floor(this.choicesMade / choices.length);
    return (choices[this.choicesMade++ % choices.length] + round) % count;
  }
}

/** Holds `property` over random scenarios and settings, and allows no unhandled rejection. */
export async function forScenarios(settings, property: (scenario: Scenario, settings) => unknown) {
  const unhandled = jest.fn();
  realProcess.on("unhandledRejection", unhandled);
  jest.useFakeTimers({ doNotFake: ["setImmediate", "nextTick"] });
  try {
    const check = async (plan, chosen) => {
      await property(new Scenario(plan), chosen);
      expect(unhandled).not.toHaveBeenCalled();
    };
    await fc.assert(fc.asyncProperty(plans, fc.record(settings), check), runs(120));
  } finally {
    jest.useRealTimers();
    realProcess.off("unhandledRejection", unhandled);
  }
}
