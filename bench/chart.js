import { formatRatio } from "./report.js";

const [WIDTH, ROW, TOP, LEFT, RIGHT] = [900, 22, 64, 330, 150];

/** Bars on a log scale that start at a tie, so that a loss is as long as a win of the same factor. */
export function drawChart(suites) {
  const rows = suites.flatMap(({ title, rows }) => [{ title, lead: 1 }, ...rows]);
  const powers = rows.map(({ lead }) => Math.log2(lead));
  const low = Math.floor(Math.min(-1, ...powers));
  const high = Math.ceil(Math.max(1, ...powers));
  const x = (power) => Math.round(LEFT + ((power - low) / (high - low)) * (WIDTH - LEFT - RIGHT));
  const bottom = TOP + rows.length * ROW;

  const grid = Array.from({ length: high - low + 1 }, (_, step) => low + step).flatMap((power) => [
    `<path d="M${x(power)} ${TOP - 6}V${bottom}" stroke="${power === 0 ? "#333" : "#ddd"}"/>`,
    `<text x="${x(power)}" y="${TOP - 12}" text-anchor="middle">${2 ** power}×</text>`,
  ]);
  const bars = rows.flatMap(({ title, rival, lead }, index) => {
    const y = TOP + index * ROW;
    if (!rival) return `<text x="16" y="${y + 15}" font-weight="bold">${title}</text>`;
    const [from, to] = [x(Math.min(0, powers[index])), x(Math.max(0, powers[index]))];
    const colour = lead < 1 ? "#c2410c" : "#2563eb";
    return [
      `<text x="${LEFT - 12}" y="${y + 15}" text-anchor="end">${title}</text>`,
      `<rect x="${from}" y="${y + 3}" width="${to - from}" height="${ROW - 8}" fill="${colour}"/>`,
      `<text x="${to + 6}" y="${y + 15}">${formatRatio(lead)} ${rival}</text>`,
    ];
  });

  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${bottom + 12}" font-family="sans-serif" font-size="13">`,
    `<rect width="100%" height="100%" fill="#fff"/>`,
    `<text x="16" y="26" font-size="15" font-weight="bold">Speed of iterwise over the fastest rival on each workload (1× is a tie)</text>`,
    ...grid,
    ...bars,
    "</svg>\n",
  ].join("\n");
}
