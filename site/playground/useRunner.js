import { computed, onUnmounted, ref, shallowRef } from "vue";

const PHASES = { wait: "Waiting for timers…", end: "Finished" };

/** Runs code in a new worker each time, as ending a worker is the only way to stop a loop. */
export function useRunner() {
  const lines = ref([]);
  const phase = ref("");
  const worker = shallowRef();

  const isRunning = computed(() => Boolean(worker.value) && phase.value !== PHASES.end);
  const status = computed(() => {
    if (!lines.value.some(({ kind }) => kind === "error")) return phase.value;
    return phase.value === PHASES.wait ? "Failed, and timers still run" : "Failed";
  });

  function stop() {
    if (!worker.value) return;
    worker.value.onmessage = null;
    worker.value.terminate();
    worker.value = undefined;
    phase.value = "Stopped";
  }

  function clear() {
    stop();
    lines.value = [];
    phase.value = "";
  }

  function show(line) {
    const at = lines.value.findLastIndex(({ id }) => id === line.id);
    lines.value[at < 0 ? lines.value.length : at] = line;
  }

  function run(code) {
    clear();
    phase.value = "Running…";
    worker.value = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
    // The worker lives on after the end, for the output of work that it cannot keep count of.
    worker.value.onmessage = ({ data }) => {
      if (data.kind in PHASES) phase.value = PHASES[data.kind];
      else show(data);
    };
    worker.value.onerror = ({ message = "The library could not be loaded." }) => {
      show({ kind: "error", text: message });
    };
    worker.value.postMessage(code);
  }

  onUnmounted(stop);
  return { lines, status, isRunning, run, stop, clear };
}
