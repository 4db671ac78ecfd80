import { codeOf, figure, itemDrawer, leavesOf, row } from "./items.js";
import { recordTimes } from "./record.js";

const TICK_MS = 100;
/** The width of a time line on a narrow screen, and that of an item and a letter on it. */
const PIXELS = { line: 224, item: 14, letter: 8 };

export async function drawTimeline(picture) {
  const { output, calls } = await recordTimes(picture);
  const inputs = Object.entries(picture.inputs).map(([name, times]) => ({
    name,
    events: Object.entries(times).map(([value, at]) => ({ value, at })),
  }));
  const draw = itemDrawer(Object.values(picture.inputs).map(Object.keys));
  const events = [...inputs.flatMap((input) => input.events), ...output];
  const yielded = leavesOf(output.map(({ value }) => value));
  // A word counts as used if its letters are yielded.
  const unused = events
    .map(({ value }) => value)
    .filter((value) => typeof value === "string" && !yielded.includes(value[0]));
  // Each item starts at its time, so the line must be long enough for the last to fit.
  const span = Math.max(...events.map(({ value, at }) => at / (1 - shareOf(value))));
  const percent = (ms) => `${((100 * ms) / span).toFixed(1)}%`;

  function line(marks) {
    const laneEnds = [];
    const html = marks.map(({ value, at, end }) => {
      // Marks that would overlap go below each other.
      const free = laneEnds.findIndex((laneEnd) => laneEnd <= at);
      const lane = free < 0 ? laneEnds.length : free;
      laneEnds[lane] = end ?? at + shareOf(value) * span;
      const width = end ? `;width:${percent(end - at)}` : "";
      const style = `grid-row:${lane + 1};margin-left:${percent(at)}${width}`;
      return `<span class="mark" style="${style}" title="${at} ms">${draw(value, unused)}</span>`;
    });
    return `<div class="line" style="--tick:${percent(TICK_MS)}">${html.join(" ")}</div>`;
  }

  const step = span > 7 * TICK_MS ? 2 * TICK_MS : TICK_MS;
  const ticks = Array.from({ length: Math.ceil((0.92 * span) / step) }, (_, n) => n * step).map(
    (at) => `<span class="mark" style="margin-left:${percent(at)}">${at}</span>`,
  );
  const rows = [
    ...inputs.map(({ name, events }) => row(name, line(events))),
    calls.length > 0 ? row("work", line(calls)) : "",
    row("yields", line(output)),
    row("ms", `<div class="axis">${ticks.join(" ")}</div>`),
  ];
  const note = picture.pause && `with a reader that takes ${picture.pause} ms for each item`;
  return figure(codeOf(picture), rows, note);
}

/** About how much of a narrow time line a value covers. */
function shareOf(value) {
  const widths = leavesOf(value).map((leaf) => PIXELS.item + PIXELS.letter * String(leaf).length);
  return (
    (widths.reduce((sum, width) => sum + width, 0) + (Array.isArray(value) ? 12 : 0)) / PIXELS.line
  );
}
