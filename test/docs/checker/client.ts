import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import type { Example } from "../extract.js";

const PATIENCE_MS = 50_000;

/**
 * Checks examples in a worker. Outside jest's sandbox the compiler is much faster, and examples run
 * as real ES modules. Each method resolves to a list of faults.
 */
export class Checker {
  private readonly folder = mkdtempSync(join(tmpdir(), "iterwise-examples-"));
  private worker: Worker | undefined;

  constructor(
    private readonly examples: Example[],
    private readonly modules: string[],
  ) {}

  faultsOf(example: Example): Promise<string[]> {
    return this.ask({ example: this.examples.indexOf(example) });
  }

  /** What lacks a doc comment or an example among the exports of one of the modules. */
  gapsIn(file: string): Promise<string[]> {
    return this.ask({ file });
  }

  async close() {
    await this.worker?.terminate();
    rmSync(this.folder, { recursive: true });
  }

  private async ask(request) {
    this.worker ??= new Worker(join(__dirname, "worker.js"), {
      workerData: { examples: this.examples, modules: this.modules, folder: this.folder },
    });
    this.worker.postMessage(request);
    try {
      const [faults] = await once(this.worker, "message", {
        signal: AbortSignal.timeout(PATIENCE_MS),
      });
      return [...faults];
    } catch (error) {
      // An endless loop or an unhandled rejection must not fail the examples after it.
      await this.worker.terminate();
      this.worker = undefined;
      throw error;
    }
  }
}
