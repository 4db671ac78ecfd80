import { show } from "./values.js";

/** Methods to replace those of `console`. All print through `log`. */
export function consoleFor(log) {
  const counts = new Map();
  const starts = new Map();
  const logTime = (label = "default") =>
    log(`${label}: ${(performance.now() - starts.get(label)).toFixed(1)} ms`);
  const plain = ["log", "info", "debug", "warn", "error", "trace", "group", "groupCollapsed"];
  return {
    ...Object.fromEntries(plain.map((name) => [name, log])),
    dir: (value) => log(show(value)),
    table: (data, columns) =>
      log(isObject(data) && rowsOf(data).length > 0 ? tableOf(data, columns) : data),
    assert(holds, ...details) {
      if (!holds) log(details.length > 0 ? "Assertion failed:" : "Assertion failed", ...details);
    },
    count(label = "default") {
      counts.set(label, (counts.get(label) ?? 0) + 1);
      log(`${label}: ${counts.get(label)}`);
    },
    time: (label = "default") => void starts.set(label, performance.now()),
    timeLog: logTime,
    timeEnd: logTime,
  };
}

const isObject = (value) => typeof value === "object" && value !== null;

function rowsOf(data) {
  if (data instanceof Map) return [...data];
  if (data instanceof Set) return Object.entries([...data]);
  // A generator has fields, but they are not its items.
  return typeof data.next === "function" || data.toArray ? [] : Object.entries(data);
}

function tableOf(data, columns) {
  const rows = rowsOf(data).map(([key, row]) => [key, isObject(row) ? row : { Value: row }]);
  const names = columns ?? [...new Set(rows.flatMap(([, row]) => Object.keys(row)))];
  const cell = (value) => show(value).replace(/\s*\n\s*/g, " ");
  const lines = [
    ["(index)", ...names.map(String)],
    ...rows.map(([key, row]) => [
      typeof key === "string" ? key : cell(key),
      ...names.map((name) => (name in row ? cell(row[name]) : "")),
    ]),
  ];
  const widths = lines[0].map((_, at) =>
    lines.reduce((most, line) => Math.max(most, line[at].length), 0),
  );
  lines.splice(
    1,
    0,
    widths.map((width) => "-".repeat(width)),
  );
  return lines
    .map((line) =>
      line
        .map((text, at) => text.padEnd(widths[at]))
        .join(" | ")
        .trimEnd(),
    )
    .join("\n");
}
