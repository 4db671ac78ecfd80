import { onUnmounted, ref, shallowRef } from "vue";

/** Runs code in a new worker each time, as ending a worker is the only way to stop a loop. */
export function useRunner() {
  const lines = ref([]);
  const status = ref("");
  const worker = shallowRef();

  function stop() {
    if (!worker.value) return;
    worker.value.onmessage = null;
    worker.value.terminate();
    worker.value = undefined;
    status.value = "Stopped";
  }

  function run(code) {
    stop();
    lines.value = [];
    status.value = "Running…";
    worker.value = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
    // The worker lives on after the end, for the output of timers that the code has set.
    worker.value.onmessage = ({ data }) => {
      if (data.kind !== "end") lines.value.push(data);
      else status.value = lines.value.at(-1)?.kind === "error" ? "Failed" : "Finished";
    };
    worker.value.onerror = ({ message = "The library could not be loaded." }) => {
      lines.value.push({ kind: "error", text: message });
      status.value = "Failed";
    };
    worker.value.postMessage(code);
  }

  onUnmounted(stop);
  return { lines, status, worker, run, stop };
}
