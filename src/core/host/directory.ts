import { ignoreError } from "../arguments/errors.js";
import { hasMethods } from "../guards.js";
import { HostIterator } from "./hostIterator.js";

/** What `opendir` of `node:fs` gives. */
interface Directory extends AsyncIterable<unknown> {
  close(): Promise<void>;
}

export function isDirectory(value: unknown): value is Directory {
  return hasMethods(value, "closeSync", "readSync", "close", "read");
}

/** A directory's own iterator is a generator, which closes it only once it has started. */
export class DirectoryIterator extends HostIterator<unknown> {
  private readonly iterator: AsyncIterator<unknown>;

  constructor(private readonly directory: Directory) {
    super();
    this.iterator = directory[Symbol.asyncIterator]();
  }

  protected read(): Promise<IteratorResult<unknown>> {
    return this.iterator.next();
  }

  protected stop(): unknown {
    // Its owner may have closed it already.
    return this.hasBegun ? this.iterator.return?.() : this.directory.close().catch(ignoreError);
  }
}
