// The parts that all pictures share, as HTML. Text in HTML keeps its size on a narrow screen.

export const escape = (text) => String(text).replace(/[&<>"]/g, (c) => `&#${c.charCodeAt(0)};`);

/** Returns a function that draws a value: in the colour of its input, and faded if it is `unused`. */
export function itemDrawer(inputs) {
  return function draw(value, unused = []) {
    if (value instanceof Error) return `<span class="item error">${value.name}</span>`;
    if (typeof value === "object") {
      const key = (name) => (Array.isArray(value) ? "" : `<span class="key">${name}:</span>`);
      const parts = Object.entries(value).map(([name, part]) => key(name) + draw(part, unused));
      return `<span class="group">${parts.join(" ")}</span>`;
    }
    const input = inputs.findIndex((items) => leavesOf(items).includes(value));
    const classes = `item input${input + 1}${unused.includes(value) ? " unused" : ""}`;
    return `<span class="${classes}">${escape(value)}</span>`;
  };
}

export function leavesOf(value) {
  if (value instanceof Error) return [value.name];
  return typeof value === "object" ? Object.values(value).flatMap(leavesOf) : [value];
}

export const row = (label, html) => `<span class="label">${label}</span>${html}`;

/** On one line, so that Markdown takes it as one block of HTML. */
export const figure = (code, rows, note) =>
  `<figure class="picture" v-pre><figcaption><code>${escape(code)}</code>` +
  `${note ? ` ${note}` : ""}</figcaption><div class="rows">${rows.join("")}</div></figure>`;

/** The code that is run, as it is written. */
export const codeOf = ({ run }) => String(run).replace(/^.*?=>\s+/s, "");
