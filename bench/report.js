import { geometricMean } from "./statistics.js";
import { workloads } from "./pipelines/workloads.js";

const NOT_PEERS = ["hand loop", "array methods", "iterwise"];

/** For each workload that a peer has, how many times as fast as the fastest one iterwise is. */
export function compare(times) {
  return Object.entries(workloads).flatMap(([key, { title }]) => {
    const of = (library) => times[library]?.[key];
    const [peer] = Object.keys(times)
      .filter((library) => !NOT_PEERS.includes(library) && of(library))
      .sort((a, b) => of(a) - of(b));
    const lead = (library) => of(library) && of(library) / of("iterwise");
    return peer
      ? { title, of, peer, overPeer: lead(peer), overItertoolsTs: lead("itertools-ts") }
      : [];
  });
}

export function formatTimes(times) {
  const libraries = Object.keys(times).filter((library) => Object.keys(times[library]).length > 0);
  const rows = Object.entries(workloads).map(([key, { title }]) => [
    title,
    ...libraries.map((library) => formatTime(times[library][key])),
  ]);
  return formatTable(["ns an item", ...libraries], rows);
}

export function formatComparison(rows) {
  const meanOf = (field) => geometricMean(rows.map((row) => row[field]).filter(Boolean));
  return formatTable(
    [
      "ns an item",
      "hand loop",
      "array methods",
      "iterwise",
      "fastest peer",
      "lead",
      "lead over itertools-ts",
    ],
    [
      ...rows.map(({ title, of, peer, overPeer, overItertoolsTs }) => [
        title,
        ...NOT_PEERS.map((library) => formatTime(of(library))),
        `${formatTime(of(peer))} (${peer})`,
        formatRatio(overPeer),
        formatRatio(overItertoolsTs),
      ]),
      [
        "geometric mean",
        "",
        "",
        "",
        "",
        formatRatio(meanOf("overPeer")),
        formatRatio(meanOf("overItertoolsTs")),
      ],
    ],
  );
}

/** A Markdown table that also reads well in a terminal. */
export function formatTable(head, rows) {
  const widths = head.map((_, column) =>
    Math.max(3, ...[head, ...rows].map((row) => row[column].length)),
  );
  const line = (cells) =>
    `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`;
  return [head, widths.map((width) => "-".repeat(width)), ...rows].map(line).join("\n");
}

const formatTime = (ns) => (ns ? ns.toFixed(ns < 100 ? 1 : 0) : "–");

export const formatRatio = (ratio) => (ratio ? `${ratio.toFixed(ratio < 10 ? 2 : 0)}×` : "–");
