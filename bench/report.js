import { geometricMean } from "./statistics.js";

/** For each workload that a rival has, how many times as fast as the fastest one iterwise is. */
export function compare({ workloads, yardsticks, alsoAgainst }, times) {
  return Object.entries(workloads).flatMap(([key, { title }]) => {
    const of = (library) => times[library]?.[key];
    const [rival] = Object.keys(times)
      .filter((library) => library !== "iterwise" && !yardsticks.includes(library) && of(library))
      .sort((a, b) => of(a) - of(b));
    const leadOver = (library) => of(library) && of(library) / of("iterwise");
    return rival
      ? { title, of, rival, lead: leadOver(rival), otherLead: leadOver(alsoAgainst) }
      : [];
  });
}

export function formatTimes({ workloads, unit = "ns an item" }, times) {
  const libraries = Object.keys(times).filter((library) => Object.keys(times[library]).length > 0);
  const rows = Object.entries(workloads).map(([key, { title }]) => [
    title,
    ...libraries.map((library) => formatTime(times[library][key])),
  ]);
  return formatTable([unit, ...libraries], rows);
}

/** Losses are in bold. */
export function formatComparison({ yardsticks, alsoAgainst, unit = "ns an item" }, rows) {
  const shown = [...yardsticks, "iterwise"];
  const fields = alsoAgainst ? ["lead", "otherLead"] : ["lead"];
  const formatLead = (lead) => (lead < 0.995 ? `**${formatRatio(lead)}**` : formatRatio(lead));
  const meanOf = (field) => geometricMean(rows.map((row) => row[field]).filter(Boolean));
  return formatTable(
    [
      unit,
      ...shown,
      "fastest rival",
      ...["lead", `lead over ${alsoAgainst}`].slice(0, fields.length),
    ],
    [
      ...rows.map((row) => [
        row.title,
        ...shown.map((library) => formatTime(row.of(library))),
        `${formatTime(row.of(row.rival))} (${row.rival})`,
        ...fields.map((field) => formatLead(row[field])),
      ]),
      ["geometric mean", ...shown.map(() => ""), "", ...fields.map(meanOf).map(formatLead)],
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
