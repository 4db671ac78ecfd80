import { AsyncStream, flow, transform } from "../../src/index.js";
import { nextTurn } from "../harness/probe.js";

const { toArrayAsync } = transform;
const failure = new Error("failure");

describe("channel", () => {
  test("never runs the consumer inside send", async () => {
    const { send, close, ...channel } = flow.channel({ capacity: 1 });
    const heard = jest.fn();
    const run = AsyncStream.of(channel).forEach(heard);
    void send(1);
    close();
    expect(heard).not.toHaveBeenCalled();
    await run;
    expect(heard.mock.calls).toEqual([[1]]);
  });

  test("rejects waiting and later sends when the reader leaves", async () => {
    const channel = flow.channel({ capacity: 0 });
    const [taken, waiting] = [channel.send(1), channel.send(2), channel.send("nobody listens")];
    expect(await AsyncStream.of(channel).toFirst()).toBe(1);
    await taken;
    void channel.send("nor here");
    await nextTurn();
    await expect(waiting).rejects.toThrow("flow.channel: the reader has left");
    await expect(channel.send(3)).rejects.toThrow("flow.channel: the reader has left");
  });

  test("keeps the first ending, and takes nothing after it", async () => {
    const channel = flow.channel({ capacity: 1 });
    void channel.send(undefined);
    void channel.send(Promise.resolve(2));
    channel.close();
    channel.fail(failure);
    await expect(channel.send(3)).rejects.toThrow("flow.channel: the channel is closed");
    expect(await toArrayAsync(channel)).toEqual([undefined, 2]);
  });

  test("keeps an item's rejection for the reader", async () => {
    const channel = flow.channel({ capacity: 1 });
    await channel.send(Promise.reject(failure));
    await nextTurn();
    await expect(toArrayAsync(channel)).rejects.toBe(failure);
  });
});
