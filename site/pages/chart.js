// The chart of the benchmark is an SVG of fixed size and colours. The site redraws it in HTML,
// which can follow the theme and the width of the screen.
import { load } from "cheerio/slim";

const CHART = "docs/performance.svg";
const IMAGE = /!\[[^\]]*\]\([^)]*performance\.svg\)/g;

export function redrawChart(files) {
  const html = chartOf(String(files.get(CHART)));
  for (const [path, contents] of files) {
    if (path.endsWith(".md"))
      files.set(
        path,
        contents.replace(IMAGE, () => html),
      );
  }
}

function chartOf(svg) {
  const $ = load(svg, { xml: { decodeEntities: false } });
  const ticks = [...$("text[text-anchor=middle]")];
  const bars = [...$("rect[x]")];
  if (ticks.length === 0 || bars.length === 0) throw new Error(`Found no chart in ${CHART}`);

  const left = (element) => Number(element.attribs.x);
  const right = (element) => left(element) + Number(element.attribs.width ?? 0);
  const from = Math.min(...[...ticks, ...bars].map(left));
  const to = Math.max(...[...ticks, ...bars].map(right));
  const percent = (length) => `${((100 * length) / (to - from)).toFixed(1)}%`;
  const tieIndex = ticks.findIndex((tick) => $(tick).text() === "1×");
  const tie = left(ticks[tieIndex]);

  const tickOf = (tick, index) =>
    `<span${(index - tieIndex) % 2 ? ' class="minor"' : ""} style="left: ${percent(left(tick) - from)}">${$(tick).text()}</span>`;
  const groupOf = (title) =>
    `<div class="row group"><b>${$(title).text()}</b><div class="axis">${ticks.map(tickOf).join("")}</div></div>`;
  function rowOf(bar) {
    const style = `left: ${percent(left(bar) - from)}; width: ${percent(right(bar) - left(bar))}`;
    return (
      `<div class="row"><span class="job">${$(bar).prev().text()}</span>` +
      `<div class="track"><div class="bar${left(bar) < tie ? " behind" : ""}" style="${style}"></div></div>` +
      `<span class="lead">${$(bar).next().text()}</span></div>`
    );
  }

  const [title, ...parts] = $("text[font-weight=bold], rect[x]");
  const rows = parts.map((part) => (part.name === "rect" ? rowOf(part) : groupOf(part)));
  return (
    `<figure class="chart" style="--tie: ${percent(tie - from)}">` +
    `<figcaption>${$(title).text()}</figcaption>${rows.join("")}</figure>`
  );
}
