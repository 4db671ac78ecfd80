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
  following: Request<T> | undefined;
}

/** Answers a cursor's `next()` calls, in order. */
export class Reader<T> {
  private first: Request<T> | undefined = undefined;
  private last: Request<T> | undefined = undefined;

  constructor(private readonly cursor: Pullable<T>) {}

  next(): Promise<IteratorResult<T, void>> {
    return new Promise(this.enqueue);
  }

  private readonly enqueue = (resolve: Request<T>["resolve"], reject: Request<T>["reject"]) => {
    const request = { resolve, reject, following: undefined };
    if (this.first !== undefined) {
      this.last = (this.last ?? this.first).following = request;
    } else {
      this.first = request;
      this.serve();
    }
  };

  private readonly serve = (): void => {
    try {
      while (this.first !== undefined) {
        const item = this.cursor.pull();
        if (isWait(item)) return item.onWake(this.serve);
        this.take().resolve(toResult(item));
      }
    } catch (error) {
      this.cursor.throw(error).catch(this.fail);
    }
  };

  private readonly fail = (error: unknown): void => {
    this.take().reject(error);
    this.serve();
  };

  private take(): Request<T> {
    const request = this.first!;
    this.first = request.following;
    if (this.first === undefined) this.last = undefined;
    return request;
  }
}
