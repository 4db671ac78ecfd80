import { Queue } from "../../containers/queue.js";
import type { End } from "../markers.js";
import { toResult } from "../results.js";
import { isWait, type Wait } from "./wait.js";

interface Pullable<T> {
  pull(): T | End | Wait;
  throw(error: unknown): Promise<never>;
}

interface Request<T> {
  resolve(result: IteratorResult<T, void>): void;
  reject(error: unknown): void;
}

/** Answers a cursor's `next()` calls, in order. */
export class NextQueue<T> {
  private readonly requests = new Queue<Request<T>>();

  constructor(private readonly cursor: Pullable<T>) {}

  next(): Promise<IteratorResult<T, void>> {
    return new Promise(this.enqueue);
  }

  private readonly enqueue = (resolve: Request<T>["resolve"], reject: Request<T>["reject"]) => {
    this.requests.push({ resolve, reject });
    if (this.requests.size === 1) this.serve();
  };

  readonly serve = (): void => {
    try {
      while (this.requests.size > 0) {
        const item = this.cursor.pull();
        if (isWait(item)) return item.onWake(this.serve);
        this.requests.take().resolve(toResult(item));
      }
    } catch (error) {
      this.cursor.throw(error).catch(this.fail);
    }
  };

  private readonly fail = (error: unknown): void => {
    this.requests.take().reject(error);
    this.serve();
  };
}
